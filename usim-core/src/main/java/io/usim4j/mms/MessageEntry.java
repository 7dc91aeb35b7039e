package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the card's list says about one message. A damaged entry is listed too, with its problems. */
public final class MessageEntry {
    /** The fields that both layouts have; -1 for one that is damaged. */
    record Fields(int statusBits, int implementation, String text) {
        static final Fields UNKNOWN = new Fields(-1, -1, "");
    }

    private final MessageId id;
    private final StatusCoding coding;
    private final Fields fields;
    private final OptionalInt size;
    private final List<Problem> problems;

    MessageEntry(MessageId id, StatusCoding coding, Fields fields, OptionalInt size, List<Problem> problems) {
        this.id = id;
        this.coding = coding;
        this.fields = fields;
        this.size = size;
        this.problems = List.copyOf(problems);
    }

    /** The message's identity. */
    public MessageId id() {
        return id;
    }

    /** The status; empty only if the entry is too damaged to have one. */
    public Optional<MessageStatus> status() {
        return fields.statusBits() < 0 ? Optional.empty() : Optional.of(coding.decode(fields.statusBits()));
    }

    /** The two status bytes in the layout's own coding, reserved bits included; no bytes if there is no status. */
    public Bytes statusBytes() {
        return fields.statusBits() < 0 ? Bytes.EMPTY : Bytes.ofNumber(fields.statusBits(), 2);
    }

    /** The MMS implementation byte, in which bit 1 is WAP; empty if the entry lacks it. */
    public OptionalInt implementation() {
        return fields.implementation() < 0 ? OptionalInt.empty() : OptionalInt.of(fields.implementation());
    }

    /** The text to show for the message, such as its subject. It is empty if blank, and in the indexed layout. */
    public String text() {
        return fields.text();
    }

    /** The length of the message in bytes; empty if it cannot be read. */
    public OptionalInt size() {
        return size;
    }

    /** Whether the message's bytes are there to be read, though it may have problems. */
    public boolean isReadable() {
        return size.isPresent();
    }

    /** What is wrong with this entry; nothing, for a sound one. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageEntry that
                && id.equals(that.id)
                && coding.equals(that.coding)
                && fields.equals(that.fields)
                && size.equals(that.size)
                && problems.equals(that.problems);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, fields, size, problems);
    }

    /** Leaves out the text, which is the user's. */
    @Override
    public String toString() {
        return "message " + id + " (" + (isReadable() ? size.getAsInt() + " bytes" : "unreadable")
                + status().map(status -> ", " + status).orElse("") + ")";
    }
}
