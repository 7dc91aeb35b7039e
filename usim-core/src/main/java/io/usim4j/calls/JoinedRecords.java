package io.usim4j.calls;

import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingEntry;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.Listing;
import io.usim4j.files.RecordEf;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Lists a file whose records hold a number among other fields. */
final class JoinedRecords {
    private JoinedRecords() {}

    /** A malformed record is among the problems. One whose extension breaks off is among the items too. */
    static <T, R> Listing<R> list(
            Application application,
            RecordEf<T> file,
            Function<T, DiallingRecord> number,
            BiFunction<T, DiallingEntry, R> item) {
        return application.procedure(() -> {
            List<R> items = new ArrayList<>();
            List<UsimException> problems = new ArrayList<>();
            CardFiles.of(application).readUsed(file).forEach((record, reading) -> {
                reading.failure().ifPresent(problems::add);
                reading.value().ifPresent(value -> {
                    DiallingEntry entry = DiallingNumbers.of(application).join(file, record, number.apply(value));
                    entry.problem().ifPresent(problems::add);
                    items.add(item.apply(value, entry));
                });
            });
            return Listing.of(items, problems);
        });
    }
}
