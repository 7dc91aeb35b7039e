package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.CardWalk;
import io.usim4j.cli.cardfiles.CardWalk.Found;
import io.usim4j.cli.cardfiles.RawFile;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.files.access.AccessCondition;
import io.usim4j.files.access.AccessRule.Operation;
import io.usim4j.files.access.Permissions;
import io.usim4j.testkit.CardStorage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.LifeCycle;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import picocli.CommandLine.Command;

@Command(
        description = "List the files that this card has, with their sizes and who may read and update them. A size"
                + " such as 10 x 34 is records and their length.",
        footer = {
            "",
            "Examples:",
            "  usim tree",
            "  usim tree --json | jq -r '.[] | select(.update == \"PIN\") | .name'"
        })
final class TreeCommand extends CardCommand {
    private record Entry(Found found, Optional<String> read, Optional<String> update) {}

    @Override
    protected Report run(Session session) {
        Report report = new Report().row("File", "Path", "Structure", "Size", "Read", "Update");
        if (session.whyNoApplication().isEmpty()) {
            session.offerPin().ifPresent(why -> report.warn("Files that only other files name are left out. " + why));
        }
        Map<Application, Permissions> permissions = new HashMap<>();
        // An image can list files that have no name here. A trace of looking for those would not replay.
        Optional<CardStorage> image = session.softwareCard()
                .map(SoftwareCard::files)
                .filter(any -> root().trace().isEmpty());
        SortedMap<String, Entry> entries = new TreeMap<>();
        CardWalk.visit(session, root().shell(), report, image, found -> {
            Permissions rules = permissions.computeIfAbsent(found.application(), Permissions::of);
            entries.put(
                    order(found),
                    new Entry(
                            found, condition(rules, found, Operation.READ), condition(rules, found, Operation.UPDATE)));
        });
        return report.json(
                entries.values().stream().map(entry -> show(entry, report)).toList());
    }

    /** The space puts a directory's own files before the directories in it. */
    private static String order(Found found) {
        return isDirectory(found) ? found.fullPath() + "/" : found.fullPath().replaceFirst("/(?=[^/]*$)", "/ ");
    }

    private static boolean isDirectory(Found found) {
        return found.fcp().structure() == FileStructure.DIRECTORY;
    }

    private static Optional<String> condition(Permissions rules, Found found, Operation operation) {
        return isDirectory(found)
                ? Optional.empty()
                : rules.condition(found.place().path(), found.fcp(), operation).map(AccessCondition::toString);
    }

    private static Object show(Entry entry, Report report) {
        Found found = entry.found;
        Fcp fcp = found.fcp();
        Optional<String> name = Optional.of(found.place().name()).filter(known -> !known.isEmpty());
        boolean hasRecords = RawFile.hasRecords(fcp.structure());
        Object size = isDirectory(found) ? null : hasRecords ? fcp.recordCount() * fcp.recordLength() : fcp.size();
        String label = "  ".repeat(found.fullPath().split("/", -1).length - 1) + name.orElse("(no name)");
        String state = fcp.lifeCycle() == LifeCycle.DEACTIVATED ? "deactivated" : "";
        if (isDirectory(found)) {
            report.row(label, found.commonPath(), state);
        } else {
            report.row(
                    label,
                    found.commonPath(),
                    fcp.structure(),
                    hasRecords ? fcp.recordCount() + " x " + fcp.recordLength() : size,
                    entry.read.orElse("unknown"),
                    entry.update.orElse("unknown"),
                    state);
        }
        return Json.object(
                "name",
                name,
                "path",
                found.place().path(),
                "application",
                found.owner(),
                "structure",
                fcp.structure(),
                "size",
                size,
                "records",
                hasRecords ? fcp.recordCount() : null,
                "recordLength",
                hasRecords ? fcp.recordLength() : null,
                "sfi",
                fcp.sfi(),
                "deactivated",
                !state.isEmpty(),
                "read",
                entry.read,
                "update",
                entry.update);
    }
}
