package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import java.util.ArrayList;
import java.util.List;

/** The files of DF_SoLSA. */
final class SolsaCodecs {
    private SolsaCodecs() {}

    /** EF_SAI (TS 31.102 4.4.1.1). */
    static final class Indicator implements Codec<LsaAccess> {
        @Override
        public LsaAccess decode(ByteReader reader) {
            LsaAccess access = new LsaAccess(reader.u8("the indicator"), Padding.alpha(reader, reader.remaining()));
            if (access.indicator() == Padding.UNUSED && access.text().isEmpty()) {
                // An unused file must not read as a restriction on calls.
                throw new IllegalArgumentException("The indicator is not set");
            }
            return access;
        }

        @Override
        public Bytes encode(LsaAccess access) {
            return Bytes.concat(Bytes.of(access.indicator()), AlphaText.encode(access.text()));
        }
    }

    /** A record of EF_SLL (TS 31.102 4.4.1.2). */
    static final class Area extends NamedCodec<LsaRecord> {
        Area() {
            super(10);
        }

        @Override
        LsaRecord decode(String name, ByteReader reader) {
            return LsaRecord.of(name, reader.rest());
        }

        @Override
        String name(LsaRecord record) {
            return record.name();
        }

        @Override
        Bytes fixedFields(LsaRecord record) {
            return record.parameters();
        }
    }

    /** A record of an LSA descriptor file (TS 31.102 4.4.1.3). Annex F puts the filler before the next record. */
    static final class Descriptors implements Codec<LsaDescriptorRecord> {
        private static final List<LsaDescriptor.Type> TYPES = List.of(LsaDescriptor.Type.values());

        @Override
        public LsaDescriptorRecord decode(ByteReader reader) {
            int header = reader.u8("the type and count");
            LsaDescriptor.Type type = TYPES.get(header & 3);
            int count = header >> 2;
            int room = Math.max(0, reader.remaining() - 1) / type.length();
            if (count > room) {
                throw new MalformedDataException(
                        "descriptors",
                        0,
                        "the count of " + count + " descriptors does not fit: there is room for " + room);
            }
            List<LsaDescriptor> descriptors = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                descriptors.add(new LsaDescriptor(type, reader.bytes("a descriptor", type.length())));
            }
            reader.bytes("the filler", Math.max(0, reader.remaining() - 1));
            return new LsaDescriptorRecord(type, descriptors, Padding.optional(reader, "the next record"));
        }

        @Override
        public Bytes encode(LsaDescriptorRecord record) {
            return encode(
                    record, 2 + record.descriptors().size() * record.type().length());
        }

        @Override
        public Bytes encode(LsaDescriptorRecord record, int size) {
            Bytes header = Bytes.of(record.descriptors().size() << 2 | TYPES.indexOf(record.type()));
            Bytes body = Bytes.concat(header, Padding.each(record.descriptors(), LsaDescriptor::bytes));
            return Bytes.concat(Padding.padded(body, size - 1), Padding.optional(record.next()));
        }
    }
}
