package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_5GAUTHKEYS: the keys of the last primary authentication in 5GS (TS 31.102 4.4.11.6). Each has 32 bytes.
 *
 * @param kausf KAUSF, if there is a valid one
 * @param kseaf KSEAF for 3GPP access, if there is a valid one
 * @param extended what the file also holds if service 133 is available
 */
public record FiveGAuthenticationKeys(Optional<Secret> kausf, Optional<Secret> kseaf, Optional<Extended> extended) {
    private static final Coding<Optional<Secret>> KEY = orBlank(32, secret(bytes(32)));
    private static final Coding<OptionalInt> COUNTER = optionalInt(orBlank(2, u16()));

    /** The coding of the file. Other objects may be keys too, so the value does not show them. */
    public static final Coding<FiveGAuthenticationKeys> CODING = Padding.lenient(f -> new FiveGAuthenticationKeys(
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
                                    COUNTER)))));

    /**
     * The extended parameters. Each is empty unless it is valid.
     *
     * @param kseafNon3gpp KSEAF for non-3GPP access
     * @param sorCounter the counter for steering of roaming
     * @param parameterUpdateCounter the counter for UE parameter updates
     */
    public record Extended(Optional<Secret> kseafNon3gpp, OptionalInt sorCounter, OptionalInt parameterUpdateCounter) {}
}
