package io.usim4j.calls;

import io.usim4j.files.calls.ForwardingRecord;
import io.usim4j.files.content.PhoneNumber;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the network forwards unconditionally, as the terminal last noted it.
 *
 * @param active what is forwarded; nothing if forwarding is off
 * @param number the whole number that gets the calls
 */
public record Forwarding(Set<ForwardingRecord.Traffic> active, Optional<PhoneNumber> number) {
    /** Nothing is forwarded. */
    public static final Forwarding OFF = new Forwarding(Set.of(), Optional.empty());

    /** Copies the set. */
    public Forwarding {
        active = Collections.unmodifiableSet(new TreeSet<>(active));
    }
}
