package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a file or a record: a value, or the reason why there is none.
 *
 * @param <T> the value
 */
public final class Reading<T> {
    /** The answers that a read can have. Later releases may add values. */
    public enum Status {
        /** There is a value. */
        PRESENT,
        /** The file or record is unused. */
        BLANK,
        /** The service table says that the card does not offer the file, which was therefore not selected. */
        SERVICE_OFF,
        /** The card has no such file or record. */
        MISSING,
        /** The file exists but is deactivated. */
        DEACTIVATED,
        /** A PIN or an administrative key is needed. */
        ACCESS_DENIED,
        /** The content does not follow its coding, or the file has another structure. */
        MALFORMED,
        /** The card refused for another reason. */
        REFUSED;

        /** Such as "service off". */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final int RECORD_NOT_FOUND = 0x6A83;

    private final Status status;
    private final @Nullable T value;
    private final @Nullable Bytes bytes;
    private final @Nullable UsimException failure;

    private Reading(Status status, @Nullable T value, @Nullable Bytes bytes, @Nullable UsimException failure) {
        this.status = status;
        this.value = value;
        this.bytes = bytes;
        this.failure = failure;
    }

    /**
     * Runs a read of your own, such as one of a proprietary file by its path, and sorts its failure into the same answers.
     *
     * @throws UsimException if the failure is not about one file, as a lost link is not
     */
    public static <T> Reading<T> of(Supplier<T> read) {
        try {
            return present(read.get(), null);
        } catch (UsimException e) {
            return failed(e);
        }
    }

    static <T> Reading<T> present(T value, @Nullable Bytes bytes) {
        return new Reading<>(Status.PRESENT, value, bytes, null);
    }

    static <T> Reading<T> blank(Bytes bytes) {
        return new Reading<>(Status.BLANK, null, bytes, null);
    }

    static <T> Reading<T> malformed(MalformedDataException failure, Bytes bytes) {
        return new Reading<>(Status.MALFORMED, null, bytes, failure);
    }

    /** A failure that is about one file. Any other, such as a lost link, is thrown on. */
    static <T> Reading<T> failed(UsimException failure) {
        return new Reading<>(statusOf(failure), null, null, failure);
    }

    private static Status statusOf(UsimException failure) {
        if (failure instanceof CardRefusedException refusal) {
            return switch (refusal.reason()) {
                case NOT_FOUND -> Status.MISSING;
                case DEACTIVATED -> Status.DEACTIVATED;
                case ACCESS_DENIED -> Status.ACCESS_DENIED;
                case OTHER, INCORRECT_MAC -> refusal.statusWord() == RECORD_NOT_FOUND ? Status.MISSING : Status.REFUSED;
            };
        } else if (failure instanceof PinException) {
            return Status.ACCESS_DENIED;
        } else if (failure instanceof ServiceNotAvailableException) {
            return Status.SERVICE_OFF;
        } else if (failure instanceof MalformedDataException) {
            return Status.MALFORMED;
        }
        throw failure;
    }

    /** Which answer this is. */
    public Status status() {
        return status;
    }

    /** The value, if the status is {@link Status#PRESENT}. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** The bytes of a transparent file or of one record, if the card gave them; blank and malformed ones too. */
    public Optional<Bytes> bytes() {
        return Optional.ofNullable(bytes);
    }

    /** What a plain read would have thrown. Empty if there is a value or the content is blank. */
    public Optional<UsimException> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * The value, or empty if the content is blank.
     *
     * @throws UsimException the {@link #failure()}, if there is one
     */
    public Optional<T> orThrow() {
        if (failure != null) {
            throw failure;
        }
        return value();
    }

    /** The status, and the failure's message. Never the content, which may be a key. */
    @Override
    public String toString() {
        return failure == null ? status.toString() : status + " (" + failure.getMessage() + ")";
    }
}
