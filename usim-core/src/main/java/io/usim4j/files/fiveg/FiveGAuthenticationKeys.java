package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_5GAUTHKEYS: the keys of the last primary authentication in 5GS (TS 31.102 4.4.11.6). Each has 32 bytes.
 *
 * @param kausf KAUSF, if there is a valid one
 * @param kseaf KSEAF for 3GPP access, if there is a valid one
 * @param extended what the file also holds if service 133 is available
 * @param otherObjects the objects that a later release may add
 */
public record FiveGAuthenticationKeys(
        Optional<Secret> kausf, Optional<Secret> kseaf, Optional<Extended> extended, List<Tlv> otherObjects) {
    private static final Coding<Optional<Secret>> KEY = orBlank(32, secret(bytes(32)));
    private static final Coding<OptionalInt> COUNTER = optionalInt(orBlank(2, u16()));

    /** The coding of the file. */
    @SuppressWarnings("OptionalMapToOptional") // The object may be missing, or be there with no valid key.
    public static final Coding<FiveGAuthenticationKeys> CODING = layout(f -> new FiveGAuthenticationKeys(
            f.tagged(0x80, "KAUSF", v -> v.kausf, KEY),
            f.tagged(0x81, "KSEAF", v -> v.kseaf, KEY),
            f.optional(0x82, "KSEAF for non-3GPP access", v -> v.extended.map(Extended::kseafNon3gpp), KEY)
                    .map(key -> new Extended(
                            key,
                            f.tagged(0x83, "the SOR counter", v -> v.extended.get().sorCounter, COUNTER),
                            f.tagged(
                                    0x84,
                                    "the UE parameter update counter",
                                    v -> v.extended.get().parameterUpdateCounter,
                                    COUNTER))),
            f.otherObjects(v -> v.otherObjects)));

    /** Copies the list. */
    public FiveGAuthenticationKeys {
        otherObjects = List.copyOf(otherObjects);
    }

    /** Keys with no other objects. */
    public FiveGAuthenticationKeys(Optional<Secret> kausf, Optional<Secret> kseaf, Optional<Extended> extended) {
        this(kausf, kseaf, extended, List.of());
    }

    /** Counts the other objects without showing them, since they may be keys too. */
    @Override
    public String toString() {
        return "FiveGAuthenticationKeys[kausf=" + kausf + ", kseaf=" + kseaf + ", extended=" + extended
                + ", otherObjects=" + otherObjects.size() + "]";
    }

    /**
     * The extended parameters. Each is empty unless it is valid.
     *
     * @param kseafNon3gpp KSEAF for non-3GPP access
     * @param sorCounter the counter for steering of roaming
     * @param parameterUpdateCounter the counter for UE parameter updates
     */
    public record Extended(Optional<Secret> kseafNon3gpp, OptionalInt sorCounter, OptionalInt parameterUpdateCounter) {}
}
