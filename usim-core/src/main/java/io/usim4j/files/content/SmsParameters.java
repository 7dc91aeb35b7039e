package io.usim4j.files.content;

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
}
