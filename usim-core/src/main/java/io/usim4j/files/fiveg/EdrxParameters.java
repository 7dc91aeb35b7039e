package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_5GSEDRX: the extended DRX cycle to ask for (TS 31.102 4.4.11.18).
 *
 * @param ngRan whether it applies to NG-RAN
 * @param satelliteNgRan whether it applies to satellite NG-RAN
 * @param reserved the other bits of the first byte
 * @param cycleLength the code of the cycle's length, from table 10.5.5.32 of TS 24.008
 */
public record EdrxParameters(boolean ngRan, boolean satelliteNgRan, int reserved, int cycleLength) {
    /** The coding of the file. */
    public static final Coding<EdrxParameters> CODING = Layouts.<EdrxParameters>layout(f -> new EdrxParameters(
                    f.flag(0x01, EdrxParameters::ngRan),
                    f.flag(0x02, EdrxParameters::satelliteNgRan),
                    f.otherBits(EdrxParameters::reserved),
                    f.field("the cycle length", EdrxParameters::cycleLength, u8())))
            .ignoringRest();
}
