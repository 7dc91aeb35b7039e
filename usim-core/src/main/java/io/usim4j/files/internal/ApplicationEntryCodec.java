package io.usim4j.files.internal;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.files.content.ApplicationEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A record of EF_DIR (TS 102 221 13.1). */
final class ApplicationEntryCodec implements Codec<ApplicationEntry> {
    private static final int TEMPLATE = 0x61;
    private static final int AID = 0x4F;
    private static final int LABEL = 0x50;

    @Override
    public ApplicationEntry decode(ByteReader reader) {
        TlvCursor template = Fields.object(reader.rest(), TEMPLATE);
        Bytes aid = Fields.object(template.inside(), AID).value();
        Optional<String> label = Optional.empty();
        List<Tlv> others = new ArrayList<>();
        for (TlvCursor field = template.inside(); field.next(); ) {
            if (field.tag() == LABEL) {
                label = Optional.of(AlphaText.decode(field.value()));
            } else if (field.tag() != AID) {
                others.add(Tlv.of(field.tag(), field.value()));
            }
        }
        return new ApplicationEntry(aid, label, others);
    }

    @Override
    public Bytes encode(ApplicationEntry entry) {
        List<Tlv> fields = new ArrayList<>();
        fields.add(Tlv.of(AID, entry.aid()));
        entry.label().ifPresent(label -> fields.add(Tlv.of(LABEL, AlphaText.encode(label))));
        fields.addAll(entry.otherObjects());
        return Tlv.of(TEMPLATE, fields.toArray(new Tlv[0])).encode();
    }
}
