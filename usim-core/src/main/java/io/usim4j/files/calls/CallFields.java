package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.SemiOctetTime;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.DiallingRecord;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/** What EF_ICI and EF_OCI share after the number (TS 31.102 4.2.33). */
final class CallFields {
    private static final int TIME_BYTES = SemiOctetTime.LOCAL_BYTES;

    /** A terminal with no clock leaves FF or zeros. */
    static final Coding<Optional<LocalDateTime>> TIME = orBlank(
            TIME_BYTES,
            bytes(TIME_BYTES)
                    .map(
                            bytes -> SemiOctetTime.local(bytes)
                                    .orElseThrow(() -> new IllegalArgumentException(bytes + " is no date and time")),
                            SemiOctetTime::encode)
                    .blankWhen(CallFields::isUnset));

    static final Coding<Optional<ZoneOffset>> ZONE = orBlank(
            1,
            u8().map(
                            code -> SemiOctetTime.zone(code)
                                    .orElseThrow(
                                            () -> new IllegalArgumentException(Bytes.of(code) + " is no time zone")),
                            SemiOctetTime::encode));

    static final Coding<Optional<Duration>> DURATION = orBlank(3, duration(u24(), Duration.ofSeconds(1)));

    private CallFields() {}

    /** A record with no number, time or duration is unused, whatever follows them (Annex E). */
    static boolean isUnused(Bytes record, int afterNumber) {
        int time = record.length() - afterNumber;
        int duration = time + TIME_BYTES + 1;
        return record.isBlank()
                || (time > 0
                        && DiallingRecord.CODING.isBlank(record.slice(0, time))
                        && isUnset(record.slice(time, time + TIME_BYTES))
                        && isUnset(record.slice(duration, duration + 3)));
    }

    private static boolean isUnset(Bytes field) {
        return field.isBlank() || field.equals(Bytes.filled(field.length(), 0));
    }
}
