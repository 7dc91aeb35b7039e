package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.CardWalk;
import io.usim4j.cli.cardfiles.Part;
import io.usim4j.cli.cardfiles.Snapshot;
import io.usim4j.cli.cardfiles.Snapshot.Difference;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.link.Link;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.values.Values;
import io.usim4j.files.Reading;
import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.FileStructure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Compare the files of two cards or images by value. The exit status is 1 if they differ. An image"
                + " needs no PIN, and keys are never shown.",
        footer = {"", "Examples:", "  usim diff sim:before.card pcsc", "  usim diff sim:a.card sim:b.card --json"})
final class DiffCommand extends Subcommand {
    private static final String WITHHELD = "(not shown, as it may hold keys)";

    @Parameters(
            index = "0",
            paramLabel = "BEFORE",
            description = "A card as --card names it, such as sim:my.card or pcsc:0.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "AFTER", description = "The other card.")
    private String second = "";

    @Mixin
    private KeyOptions keys = new KeyOptions();

    private final Report report = new Report();

    @Override
    protected Report run() throws IOException {
        if (root().card().isPresent()) {
            throw Failure.usage("diff takes its two cards as arguments; leave out --card");
        }
        Link.noteFile(root(), first, "BEFORE");
        Link.noteFile(root(), second, "AFTER");
        boolean firstIsReal = !Link.isSimulated(first);
        boolean secondIsReal = !Link.isSimulated(second);
        boolean traceSecond = secondIsReal && !firstIsReal;
        Map<String, Snapshot> before = read(first, !traceSecond, false);
        Map<String, Snapshot> after = read(second, traceSecond, firstIsReal && secondIsReal);

        Set<String> paths = new LinkedHashSet<>(before.keySet());
        paths.addAll(after.keySet());
        List<Object> differences = new ArrayList<>();
        int unnamed = 0;
        int unread = 0;
        for (String path : paths) {
            Optional<Snapshot> one = Optional.ofNullable(before.get(path));
            Optional<Snapshot> other = Optional.ofNullable(after.get(path));
            if ((one.isEmpty() || other.isEmpty())
                    && Snapshot.isUnnamed(one.or(() -> other).orElseThrow().found())) {
                unnamed++;
            } else {
                Snapshot.compare(one, other).forEach(difference -> differences.add(show(difference)));
                unread += isUnread(one) && isUnread(other) ? 1 : 0;
            }
        }
        if (differences.isEmpty()) {
            report.row("No differences");
        }
        if (unread > 0) {
            report.row("Not compared: " + count(unread, "file") + " that neither card would give");
        }
        if (unnamed > 0) {
            report.row("Not compared: " + count(unnamed, "file") + " of only one image, with no name here");
        }
        report.json(differences);
        return differences.isEmpty()
                ? report
                : report.fail(Failure.FAILED, count(differences.size(), "difference") + " found");
    }

    private static boolean isUnread(Optional<Snapshot> file) {
        return file.isPresent() && file.get().content().failure().isPresent();
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** With {@code askAlways} the environment's PIN is not used, as it is another card's. */
    private Map<String, Snapshot> read(String card, boolean traced, boolean askAlways) throws IOException {
        Map<String, Snapshot> files = new LinkedHashMap<>();
        try (Link link = Link.openToRead(root(), card, traced)) {
            Session.with(root(), link, askAlways, session -> {
                Optional<CardStorage> image = session.softwareCard().map(SoftwareCard::files);
                if (session.whyNoApplication().isEmpty()) {
                    session.demandPin();
                    if (image.isEmpty() || (Link.isSimulated(first) && Link.isSimulated(second))) {
                        keys.verify(session);
                    }
                }
                CardWalk.visit(session, root().shell(), report, image, found -> {
                    if (found.fcp().structure() != FileStructure.DIRECTORY) {
                        files.put(found.commonPath(), Snapshot.of(found, image.isPresent()));
                    }
                });
                return report;
            });
        }
        return files;
    }

    private Object show(Difference difference) {
        CardWalk.Found found = difference.found();
        boolean secret = Snapshot.isSecret(found);
        String name = found.place().name().isEmpty()
                ? found.place().path().toString()
                : found.place().name();
        String title = name + " (" + found.commonPath() + ")"
                + (difference.record().isPresent()
                        ? " record " + difference.record().getAsInt()
                        : "");
        Object before = content(difference.before(), secret);
        Object after = content(difference.after(), secret);
        if (before == null && after == null) {
            report.row(title + " was " + status(difference.before()) + ", and is " + status(difference.after()));
        } else {
            report.row(title)
                    .row("  before", line(difference.before(), before, after))
                    .row("  after", line(difference.after(), after, before));
        }
        return Json.object(
                "name", name,
                "path", found.place().path(),
                "application", found.owner(),
                "record", difference.record(),
                "before", before,
                "after", after,
                "statusBefore", status(difference.before()),
                "statusAfter", status(difference.after()));
    }

    private static Reading.Status status(Optional<Part> part) {
        return part.map(Part::status).orElse(Reading.Status.MISSING);
    }

    private static @Nullable Object content(Optional<Part> part, boolean secret) {
        return part.map(Part::content)
                .map(content -> secret ? WITHHELD : content)
                .orElse(null);
    }

    private static String line(Optional<Part> part, @Nullable Object content, @Nullable Object other) {
        return content == null ? "(" + status(part) + ")" : Values.lineOfDifferences(content, other);
    }
}
