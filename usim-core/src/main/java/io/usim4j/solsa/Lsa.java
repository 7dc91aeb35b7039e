package io.usim4j.solsa;

import io.usim4j.error.UsimException;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaRecord;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A localised service area: its record of EF_SLL, and the descriptors that the record leads to. */
public final class Lsa {
    private final int record;
    private final LsaRecord entry;
    private final List<LsaDescriptor> descriptors;
    private final @Nullable UsimException problem;

    Lsa(int record, LsaRecord entry, List<LsaDescriptor> descriptors, @Nullable UsimException problem) {
        this.record = record;
        this.entry = entry;
        this.descriptors = List.copyOf(descriptors);
        this.problem = problem;
    }

    /** Its record's number in EF_SLL, from 1. */
    public int record() {
        return record;
    }

    /** Its name, network, priority and the other fields of that record. */
    public LsaRecord entry() {
        return entry;
    }

    /** The descriptors along the chain. If there is a {@link #problem()}, those that came before it. */
    public List<LsaDescriptor> descriptors() {
        return descriptors;
    }

    /** Why the chain could not be followed to its end: a loop, a count that does not fit, or a bad pointer. */
    public Optional<UsimException> problem() {
        return Optional.ofNullable(problem);
    }

    @Override
    public String toString() {
        return record + ": " + entry.name() + " " + descriptors + (problem == null ? "" : " (incomplete)");
    }
}
