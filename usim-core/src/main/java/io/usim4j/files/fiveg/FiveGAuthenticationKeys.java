package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.optional;
import static io.usim4j.files.coding.Layouts.orBlank;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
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

    private static final Coding<Extended> EXTENDED = layout(f -> new Extended(
            f.tagged(0x82, "KSEAF for non-3GPP access", Extended::kseafNon3gpp, KEY),
            f.tagged(0x83, "the SOR counter", Extended::sorCounter, COUNTER),
            f.tagged(0x84, "the UE parameter update counter", Extended::parameterUpdateCounter, COUNTER)));

    /** The coding of the file. */
    public static final Coding<FiveGAuthenticationKeys> CODING = layout(f -> new FiveGAuthenticationKeys(
            f.field("KAUSF", FiveGAuthenticationKeys::kausf, tlv(0x80, KEY)),
            f.field("KSEAF", FiveGAuthenticationKeys::kseaf, tlv(0x81, KEY)),
            f.field("the extension", FiveGAuthenticationKeys::extended, optional(EXTENDED))));

    /**
     * The extended parameters. Each is empty unless it is valid.
     *
     * @param kseafNon3gpp KSEAF for non-3GPP access
     * @param sorCounter the counter for steering of roaming
     * @param parameterUpdateCounter the counter for UE parameter updates
     */
    public record Extended(Optional<Secret> kseafNon3gpp, OptionalInt sorCounter, OptionalInt parameterUpdateCounter) {}
}
