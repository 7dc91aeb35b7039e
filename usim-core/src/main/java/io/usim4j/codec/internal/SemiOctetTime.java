package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;

/** The seven-byte time of short messages and call records (TS 31.102 4.2.33): six for the time, one for the zone. */
public final class SemiOctetTime {
    /** The bytes before the zone. */
    public static final int LOCAL_BYTES = 6;

    // The year has two digits, and no GSM network is older.
    private static final int FIRST_YEAR = 1990;
    private static final int QUARTER_HOUR = 15 * 60;
    private static final int MOST_QUARTERS = 18 * 4;
    private static final int WEST = 0x08;

    private SemiOctetTime() {}

    /** Seven bytes; empty if they are no time. */
    public static Optional<OffsetDateTime> decode(Bytes bytes) {
        return local(bytes.slice(0, LOCAL_BYTES))
                .flatMap(time -> zone(bytes.get(LOCAL_BYTES)).map(time::atOffset));
    }

    /** Six bytes; empty if they are no date and time. */
    public static Optional<LocalDateTime> local(Bytes bytes) {
        String digits = Bcd.nibbles(bytes);
        if (!Bcd.isDecimal(digits, 2 * LOCAL_BYTES, 2 * LOCAL_BYTES)) {
            return Optional.empty();
        }
        int year = FIRST_YEAR + Math.floorMod(pair(digits, 0) - FIRST_YEAR, 100);
        try {
            return Optional.of(LocalDateTime.of(
                    year, pair(digits, 1), pair(digits, 2), pair(digits, 3), pair(digits, 4), pair(digits, 5)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The zone's byte; empty if it is FF or no zone. */
    public static Optional<ZoneOffset> zone(int value) {
        int quarters = 10 * (value & 0x07) + (value >> 4);
        return value >> 4 > 9 || quarters > MOST_QUARTERS
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds(QUARTER_HOUR * ((value & WEST) == 0 ? quarters : -quarters)));
    }

    /** Six bytes, without the fraction of the second. */
    public static Bytes encode(LocalDateTime time) {
        if (time.getYear() < FIRST_YEAR || time.getYear() >= FIRST_YEAR + 100) {
            throw new IllegalArgumentException("A card holds the years 1990 to 2089, not " + time.getYear());
        }
        return Bcd.encode(String.format(Locale.ROOT, "%1$ty%1$tm%1$td%1$tH%1$tM%1$tS", time));
    }

    /** The zone's byte. */
    public static int encode(ZoneOffset zone) {
        int seconds = zone.getTotalSeconds();
        if (seconds % QUARTER_HOUR != 0) {
            throw new IllegalArgumentException("A card holds a time zone in quarters of an hour, not " + zone);
        }
        int quarters = Math.abs(seconds) / QUARTER_HOUR;
        return (quarters % 10) << 4 | (seconds < 0 ? WEST : 0) | quarters / 10;
    }

    private static int pair(String digits, int index) {
        return Integer.parseInt(digits.substring(2 * index, 2 * index + 2));
    }
}
