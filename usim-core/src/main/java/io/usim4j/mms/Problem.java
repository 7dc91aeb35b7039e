package io.usim4j.mms;

import io.usim4j.error.MalformedDataException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong in a card's message storage. */
public final class Problem {
    /** The kinds of problem. Later releases may add values. */
    public enum Kind {
        /** A message shares bytes with another, or with itself. Repair copies it to free space. */
        OVERLAP,
        /** A link leads past the end of its file, or to no file. The message is lost, and repair frees its record. */
        OUT_OF_RANGE,
        /** A link leads to bytes that exist, but that EF_MMIF does not list. Repair copies the message. */
        UNLISTED_SPACE,
        /** A descriptor has no object, or a used record has no link. Repair removes the entry. */
        NO_DATA,
        /** An object has no descriptor. Repair deletes it if every descriptor was understood. */
        NO_DESCRIPTOR,
        /** An interrupted status change left a second copy of a descriptor. Repair deletes the copy. */
        LEFTOVER_COPY,
        /** The data may be there, but the card does not give it. Repair leaves it alone. */
        UNREACHABLE,
        /** An entry cannot be read, or does not follow its coding. Repair leaves it alone. */
        MALFORMED,
        /** EF_MMIF and the data files disagree, which only the card's issuer can mend. The store works around it. */
        INDEX;

        /** Such as "out-of-range". */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;
    private final @Nullable MessageId message;
    private final String subject;
    private final String detail;

    /** About something other than a message. */
    Problem(Kind kind, String subject, String detail) {
        this(kind, null, subject, detail);
    }

    Problem(Kind kind, MessageId message, String detail) {
        this(kind, message, "Message " + message, detail);
    }

    private Problem(Kind kind, @Nullable MessageId message, String subject, String detail) {
        this.kind = kind;
        this.message = message;
        this.subject = subject;
        this.detail = detail;
    }

    /** The kind of problem. */
    public Kind kind() {
        return kind;
    }

    /** The message that has the problem; empty if it is a file's or an object's. */
    public Optional<MessageId> messageId() {
        return Optional.ofNullable(message);
    }

    /** One sentence for people. */
    public String description() {
        return subject + ": " + detail;
    }

    /** Whether that is this problem still, though its details may have changed. */
    boolean isStill(Problem later) {
        return kind == later.kind && subject.equals(later.subject);
    }

    /** For a call that the problem stops. */
    MalformedDataException toException() {
        return new MalformedDataException(
                "EF_MML entry of " + (message == null ? subject : "message " + message), 0, detail);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that && isStill(that) && detail.equals(that.detail);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, subject, detail);
    }

    @Override
    public String toString() {
        return description();
    }
}
