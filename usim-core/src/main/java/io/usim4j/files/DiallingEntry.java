package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.PhoneNumber;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A name and a whole number: a dialling record joined with its extension records. */
public final class DiallingEntry {
    private final int record;
    private final String name;
    private final Optional<PhoneNumber> number;
    private final Bytes subaddress;
    private final @Nullable UsimException problem;

    DiallingEntry(
            int record, String name, Optional<PhoneNumber> number, Bytes subaddress, @Nullable UsimException problem) {
        this.record = record;
        this.name = name;
        this.number = number;
        this.subaddress = subaddress;
        this.problem = problem;
    }

    /** The record's number, from 1. */
    public int record() {
        return record;
    }

    /** The name; may be empty. */
    public String name() {
        return name;
    }

    /** The number. If there is a {@link #problem()}, its last digits may be missing. */
    public Optional<PhoneNumber> number() {
        return number;
    }

    /** The called party subaddress after its length byte (TS 24.008 10.5.4.8); no bytes if there is none. */
    public Bytes subaddress() {
        return subaddress;
    }

    /** Why the extension records could not be followed to their end. */
    public Optional<UsimException> problem() {
        return Optional.ofNullable(problem);
    }

    @Override
    public String toString() {
        return record + ": " + name + number.map(digits -> " " + digits).orElse("")
                + (problem == null ? "" : " (incomplete)");
    }
}
