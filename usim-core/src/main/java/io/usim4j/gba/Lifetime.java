package io.usim4j.gba;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;

/** Reads the xs:dateTime text in which a BSF gives a key's expiry (TS 24.109 Annex C). */
final class Lifetime {
    private Lifetime() {}

    /** A time with no zone is UTC, which Annex C demands anyway. */
    static Optional<Instant> parse(String text) {
        if (!text.matches("[0-9]{4}-.*")) {
            return Optional.empty();
        }
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parse(text);
            ZoneOffset offset = time.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(time) : ZoneOffset.UTC;
            return Optional.of(LocalDateTime.from(time).toInstant(offset));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
