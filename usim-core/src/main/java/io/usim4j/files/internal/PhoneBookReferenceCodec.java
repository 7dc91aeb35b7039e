package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.files.content.PhoneBookFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A record of EF_PBR (TS 31.102 4.4.2.1). */
final class PhoneBookReferenceCodec implements Codec<List<PhoneBookFile>> {
    private static final int TYPE_1 = 0xA8;
    private static final int TYPE_3 = 0xAA;

    @Override
    public List<PhoneBookFile> decode(ByteReader reader) {
        List<PhoneBookFile> files = new ArrayList<>();
        for (TlvCursor group = new TlvCursor("TLV", reader.rest(), 0); group.next(); ) {
            if (group.tag() < TYPE_1 || group.tag() > TYPE_3) {
                throw group.malformed("expected tag A8, A9 or AA, found " + Padding.tag(group.tag()));
            }
            for (TlvCursor file = group.inside(); file.next(); ) {
                Bytes value = file.value();
                if (value.length() != 2 && value.length() != 3) {
                    throw file.malformed("a file's entry has 2 or 3 bytes, not " + value.length());
                }
                files.add(new PhoneBookFile(
                        group.tag() - TYPE_1 + 1,
                        file.tag(),
                        value.get(0) << 8 | value.get(1),
                        value.length() == 3 ? OptionalInt.of(value.get(2)) : OptionalInt.empty()));
            }
        }
        return List.copyOf(files);
    }

    @Override
    public Bytes encode(List<PhoneBookFile> files) {
        List<Bytes> groups = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= files.size(); to++) {
            int type = files.get(from).linkType();
            if (to == files.size() || files.get(to).linkType() != type) {
                Bytes entries = Padding.each(files.subList(from, to), PhoneBookReferenceCodec::entry);
                groups.add(Tlv.of(TYPE_1 + type - 1, entries).encode());
                from = to;
            }
        }
        return Bytes.concat(groups);
    }

    private static Bytes entry(PhoneBookFile file) {
        Bytes sfi = file.sfi().isPresent() ? Bytes.of(file.sfi().getAsInt()) : Bytes.EMPTY;
        return Tlv.of(file.tag(), Bytes.concat(Bytes.ofNumber(file.fileId(), 2), sfi))
                .encode();
    }
}
