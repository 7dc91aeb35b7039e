package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.files.content.SmsParameters;
import java.util.Optional;
import java.util.OptionalInt;

/** A record of EF_SMSP (TS 31.102 4.2.27). A parameter counts only if its indicator is 0. */
final class SmsParametersCodec extends NamedCodec<SmsParameters> {
    private static final int FIXED = 28;
    private static final int ADDRESS = 12;
    private static final int DESTINATION = 0x01;
    private static final int SERVICE_CENTRE = 0x02;
    private static final int PROTOCOL = 0x04;
    private static final int CODING = 0x08;
    private static final int VALIDITY = 0x10;

    SmsParametersCodec() {
        super(FIXED);
    }

    @Override
    SmsParameters decode(String name, ByteReader reader) {
        int present = ~reader.u8("the indicators");
        return new SmsParameters(
                name,
                address(reader, "the destination", (present & DESTINATION) != 0, true),
                address(reader, "the service centre", (present & SERVICE_CENTRE) != 0, false),
                parameter(reader, (present & PROTOCOL) != 0),
                parameter(reader, (present & CODING) != 0),
                parameter(reader, (present & VALIDITY) != 0));
    }

    private static Optional<PhoneNumber> address(
            ByteReader reader, String field, boolean present, boolean countsDigits) {
        if (present) {
            return DialledDigits.read(reader, field, countsDigits);
        }
        reader.bytes(field, ADDRESS);
        return Optional.empty();
    }

    private static OptionalInt parameter(ByteReader reader, boolean present) {
        int value = reader.u8("a parameter");
        return present ? OptionalInt.of(value) : OptionalInt.empty();
    }

    @Override
    String name(SmsParameters parameters) {
        return parameters.name();
    }

    @Override
    Bytes fixedFields(SmsParameters parameters) {
        int present = (parameters.destination().isPresent() ? DESTINATION : 0)
                | (parameters.serviceCentre().isPresent() ? SERVICE_CENTRE : 0)
                | (parameters.protocolIdentifier().isPresent() ? PROTOCOL : 0)
                | (parameters.dataCodingScheme().isPresent() ? CODING : 0)
                | (parameters.validityPeriod().isPresent() ? VALIDITY : 0);
        return Bytes.concat(
                Bytes.of(~present & 0xFF),
                DialledDigits.field(parameters.destination(), true),
                DialledDigits.field(parameters.serviceCentre(), false),
                Padding.optional(parameters.protocolIdentifier()),
                Padding.optional(parameters.dataCodingScheme()),
                Padding.optional(parameters.validityPeriod()));
    }
}
