package io.usim4j.calls;

import io.usim4j.files.calls.PhoneBookLink;
import io.usim4j.files.content.PhoneNumber;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * A call in the card's lists.
 *
 * @param kind who called, and whether the user answered
 * @param name the other party's name; may be empty
 * @param number the other party's whole number; empty if it was withheld
 * @param time the local time of the call
 * @param zone the zone of that time
 * @param duration how long it lasted
 * @param link the number's entry in a phone book
 */
public record LoggedCall(
        Kind kind,
        String name,
        Optional<PhoneNumber> number,
        Optional<LocalDateTime> time,
        Optional<ZoneOffset> zone,
        Optional<Duration> duration,
        Optional<PhoneBookLink> link) {
    /** The kinds of call. */
    public enum Kind {
        /** Incoming, and answered. */
        ANSWERED,
        /** Incoming, and not answered. */
        MISSED,
        /** Made by the user. */
        OUTGOING
    }

    /** A call with no name and no link. Fractions of a second are dropped, as a card holds none. */
    public static LoggedCall of(Kind kind, Optional<PhoneNumber> number, OffsetDateTime time, Duration duration) {
        return new LoggedCall(
                kind,
                "",
                number,
                Optional.of(time.toLocalDateTime().withNano(0)),
                Optional.of(time.getOffset()),
                Optional.of(Duration.ofSeconds(duration.toMillis() / 1000)),
                Optional.empty());
    }
}
