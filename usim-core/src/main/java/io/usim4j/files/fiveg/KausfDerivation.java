package io.usim4j.files.fiveg;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_KAUSF_DERIVATION: which key of an EAP method gives KAUSF in an SNPN (TS 31.102 4.4.11.21).
 *
 * @param fromMsk whether it is the MSK, not the EMSK
 * @param reserved the other bits of the first byte
 */
public record KausfDerivation(boolean fromMsk, int reserved) {
    /** The coding of the file. */
    public static final Coding<KausfDerivation> CODING = Layouts.<KausfDerivation>layout(f ->
                    new KausfDerivation(f.flag(0x01, KausfDerivation::fromMsk), f.otherBits(KausfDerivation::reserved)))
            .ignoringRest();
}
