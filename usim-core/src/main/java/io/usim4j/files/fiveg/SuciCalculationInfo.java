package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.Optional;

/**
 * EF_SUCI_Calc_Info: what the terminal needs to conceal the subscriber's identity (TS 31.102 4.4.11.8).
 *
 * @param schemes the protection schemes, best first
 * @param keys the home network's keys, if the file has a list of them
 * @param otherObjects the objects that a later release may add
 */
public record SuciCalculationInfo(List<Scheme> schemes, Optional<List<PublicKey>> keys, List<Tlv> otherObjects) {
    /** How the value is coded. */
    public static final Coding<SuciCalculationInfo> CODING = layout(f -> new SuciCalculationInfo(
            f.tagged(0xA0, "the schemes", v -> v.schemes, slots(2, Scheme.CODING)),
            f.optional(0xA1, "the keys", v -> v.keys, list(PublicKey.CODING)),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the collections. */
    public SuciCalculationInfo {
        schemes = List.copyOf(schemes);
        keys = keys.map(List::copyOf);
        otherObjects = List.copyOf(otherObjects);
    }

    /** The key that a scheme's index points to; empty if it points to none. */
    public Optional<PublicKey> keyOf(Scheme scheme) {
        int index = scheme.keyIndex();
        return keys.filter(all -> index >= 1 && index <= all.size()).map(all -> all.get(index - 1));
    }

    /**
     * A protection scheme that the home network supports.
     *
     * @param identifier 0 for the null scheme, 1 for profile A and 2 for profile B (TS 33.501 Annex C)
     * @param reserved the bits that have no meaning yet
     * @param keyIndex the place of its key in the list, from 1, or 0 if it has none
     */
    public record Scheme(int identifier, int reserved, int keyIndex) {
        static final Coding<Scheme> CODING = layout(f -> new Scheme(
                f.bits(0x0F, "the identifier", v -> v.identifier),
                f.otherBits(v -> v.reserved),
                f.field("the key index", v -> v.keyIndex, u8())));
    }

    /**
     * A public key of the home network.
     *
     * @param identifier its identifier, which goes into the SUCI
     * @param key the key as RFC 7748 or RFC 5480 codes it
     */
    public record PublicKey(int identifier, Bytes key) {
        static final Coding<PublicKey> CODING = layout(f -> new PublicKey(
                f.field("the identifier", v -> v.identifier, tlv(0x80, u8())),
                f.field("the key", v -> v.key, tlv(0x81, bytes()))));
    }
}
