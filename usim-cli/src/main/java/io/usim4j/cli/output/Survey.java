package io.usim4j.cli.output;

import io.usim4j.cli.shell.Failure;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A report of what a card has of one system. What is missing or wrong is named, and is no failure. */
public final class Survey {
    public final Report report = new Report();
    private final List<String> problems = new ArrayList<>();

    /** The value, or a line that says why there is none. */
    public <T> Optional<T> of(Supplier<T> read) {
        Reading<T> reading = Reading.of(read);
        reading.failure().ifPresent(this::note);
        return reading.value();
    }

    /** What could be listed, with a line for each thing that could not. */
    public <T> List<T> items(Supplier<Listing<T>> list) {
        Optional<Listing<T>> listing = of(list);
        listing.ifPresent(found -> found.problems().forEach(this::note));
        if (listing.isPresent() && listing.get().items().isEmpty()) {
            report.row("  (none)");
        }
        return listing.map(Listing::items).orElse(List.of());
    }

    public void note(UsimException failure) {
        if (failure instanceof PinException) {
            throw failure;
        }
        note(Failure.describe(failure));
    }

    public void note(String problem) {
        problems.add(problem);
        report.row("  " + problem);
    }

    public Report done() {
        return report.put("problems", problems);
    }
}
