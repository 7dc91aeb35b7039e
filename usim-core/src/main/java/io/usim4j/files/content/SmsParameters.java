package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.DialledDigits;
import io.usim4j.files.internal.Padding;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A record of EF_SMSP: defaults for sending short messages (TS 31.102 4.2.27).
 *
 * @param name the name of this set; may be empty
 * @param destination TP-Destination Address
 * @param serviceCentre the address of the service centre
 * @param protocolIdentifier TP-Protocol Identifier
 * @param dataCodingScheme TP-Data Coding Scheme
 * @param validityPeriod TP-Validity Period, in the relative format of TS 23.040
 */
public record SmsParameters(
        String name,
        Optional<PhoneNumber> destination,
        Optional<PhoneNumber> serviceCentre,
        OptionalInt protocolIdentifier,
        OptionalInt dataCodingScheme,
        OptionalInt validityPeriod) {
    /** How the value is coded. A parameter counts only if its indicator is 0. */
    public static final Coding<SmsParameters> CODING = layout(f -> {
        String title = f.field("the name", v -> v.name, allBut(28, alpha()));
        boolean to = !f.flag(0x01, v -> !v.destination.isPresent());
        boolean centre = !f.flag(0x02, v -> !v.serviceCentre.isPresent());
        boolean protocol = !f.flag(0x04, v -> !v.protocolIdentifier.isPresent());
        boolean scheme = !f.flag(0x08, v -> !v.dataCodingScheme.isPresent());
        boolean validity = !f.flag(0x10, v -> !v.validityPeriod.isPresent());
        f.otherBits(v -> 0, 0xE0);
        return new SmsParameters(
                title,
                f.field(
                        "the destination",
                        v -> v.destination,
                        to ? DialledDigits.TP_ADDRESS : absent(12, Optional.<PhoneNumber>empty())),
                f.field(
                        "the service centre",
                        v -> v.serviceCentre,
                        centre ? DialledDigits.NUMBER : absent(12, Optional.<PhoneNumber>empty())),
                f.field("the protocol identifier", v -> v.protocolIdentifier, parameter(protocol)),
                f.field("the data coding scheme", v -> v.dataCodingScheme, parameter(scheme)),
                f.field("the validity period", v -> v.validityPeriod, parameter(validity)));
    });

    /** Checks the sizes. */
    public SmsParameters {
        Require.oneByte("The protocol identifier", protocolIdentifier);
        Require.oneByte("The data coding scheme", dataCodingScheme);
        Require.oneByte("The validity period", validityPeriod);
    }

    /** The same parameters with another service centre. */
    public SmsParameters withServiceCentre(PhoneNumber address) {
        return new SmsParameters(
                name, destination, Optional.of(address), protocolIdentifier, dataCodingScheme, validityPeriod);
    }

    /** The time that the validity period stands for. */
    public Optional<Duration> validity() {
        if (!validityPeriod.isPresent()) {
            return Optional.empty();
        }
        long code = validityPeriod.getAsInt();
        if (code <= 167) {
            return Optional.of(Duration.ofMinutes(code <= 143 ? 5 * (code + 1) : 720 + 30 * (code - 143)));
        }
        return Optional.of(Duration.ofDays(code <= 196 ? code - 166 : 7 * (code - 192)));
    }

    private static Coding<OptionalInt> parameter(boolean present) {
        return present ? u8().map(OptionalInt::of, OptionalInt::getAsInt) : absent(1, OptionalInt.empty());
    }

    private static <T> Coding<T> absent(int length, T none) {
        return bytes(length).map(stale -> none, same -> Bytes.filled(length, Padding.UNUSED));
    }
}
