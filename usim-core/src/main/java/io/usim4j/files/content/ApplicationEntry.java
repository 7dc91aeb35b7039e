package io.usim4j.files.content;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.internal.Padding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record of EF_DIR: an application on the card (TS 102 221 13.1). The template is kept as the card has it. */
public final class ApplicationEntry {
    /** How the value is coded. */
    public static final Coding<ApplicationEntry> CODING = Padding.onlyObject(
            0x61, "the application template", Codings.bytes().map(ApplicationEntry::parse, ApplicationEntry::template));

    private static final int AID = 0x4F;
    private static final int LABEL = 0x50;

    private final Bytes template;
    private final Bytes aid;
    private final Optional<String> label;
    private final List<Tlv> otherObjects;

    private ApplicationEntry(Bytes template, Bytes aid, Optional<String> label, List<Tlv> otherObjects) {
        this.template = template;
        this.aid = aid;
        this.label = label;
        this.otherObjects = List.copyOf(otherObjects);
    }

    /** An application with a name for people. */
    public static ApplicationEntry of(Bytes aid, String label) {
        return parse(Bytes.concat(
                Tlv.of(AID, aid).encode(),
                Tlv.of(LABEL, AlphaText.encode(label)).encode()));
    }

    /**
     * The entry whose application template, tag 61, has this value.
     *
     * @throws MalformedDataException if the objects are damaged, or there is no AID among them
     */
    public static ApplicationEntry parse(Bytes template) {
        Bytes aid = null;
        Optional<String> label = Optional.empty();
        List<Tlv> others = new ArrayList<>();
        TlvCursor field = new TlvCursor("application template", template, 0);
        while (field.next()) {
            if (field.tag() == AID && aid == null) {
                aid = field.value();
            } else if (field.tag() == LABEL) {
                label = Optional.of(AlphaText.decode(field.value()));
            } else {
                others.add(Tlv.of(field.tag(), field.value()));
            }
        }
        if (aid == null) {
            throw field.malformed("there is no AID (tag 4F)");
        }
        return new ApplicationEntry(template, aid, label, others);
    }

    /** The application's identifier. */
    public Bytes aid() {
        return aid;
    }

    /** Its name for people, if the card gives one. */
    public Optional<String> label() {
        return label;
    }

    /** The template's other data objects, in order. */
    public List<Tlv> otherObjects() {
        return otherObjects;
    }

    /** The value of the application template. */
    public Bytes template() {
        return template;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ApplicationEntry that && template.equals(that.template);
    }

    @Override
    public int hashCode() {
        return template.hashCode();
    }

    @Override
    public String toString() {
        return aid + label.map(name -> " " + name).orElse("");
    }
}
