package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.content.BootstrappingParameters;
import java.util.Optional;

/** EF_GBABP (TS 31.102 4.2.79). Before Release 6 was published it had no lifetime, and such a file reads too. */
final class BootstrappingCodec implements Codec<BootstrappingParameters> {
    @Override
    public BootstrappingParameters decode(ByteReader reader) {
        Bytes rand = field(reader, "RAND");
        int btidAt = reader.position() + 1;
        Bytes btid = field(reader, "the B-TID");
        return new BootstrappingParameters(
                rand.isEmpty() ? Optional.empty() : Optional.of(rand),
                btid.isEmpty() ? Optional.empty() : Optional.of(Padding.utf8("the B-TID", btid, btidAt)),
                field(reader, "the key lifetime"));
    }

    /** A length of FF is padding, so whatever follows it is stale. */
    private static Bytes field(ByteReader reader, String name) {
        int length = reader.remaining() == 0 ? 0 : reader.u8(name);
        if (length == Padding.UNUSED) {
            reader.rest();
            return Bytes.EMPTY;
        }
        Bytes value = reader.bytes(name, length);
        return value.isBlank() ? Bytes.EMPTY : value;
    }

    @Override
    public Bytes encode(BootstrappingParameters parameters) {
        Bytes lifetime = following("The key lifetime", parameters.lifetime(), Bytes.EMPTY);
        Bytes btid = following(
                "The B-TID", Padding.utf8("The B-TID", parameters.btid().orElse("")), lifetime);
        return following("RAND", parameters.rand().orElse(Bytes.EMPTY), btid);
    }

    /** Fields that are not set are left to the padding, unless a later one is set. */
    private static Bytes following(String name, Bytes value, Bytes rest) {
        if (value.length() >= Padding.UNUSED) {
            throw new IllegalArgumentException(name + " has " + value.length() + " bytes, and at most 254 fit");
        }
        return value.isEmpty() && rest.isEmpty() ? Bytes.EMPTY : Bytes.concat(ByteReader.lv(name, value), rest);
    }
}
