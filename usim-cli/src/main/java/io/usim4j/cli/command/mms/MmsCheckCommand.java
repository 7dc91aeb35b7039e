package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.Problem;
import io.usim4j.mms.RepairReport;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Look for damage. The exit status is 1 if any is left.",
        footer = {"", "Example:", "  usim mms check --repair"})
final class MmsCheckCommand extends StorageCommand {
    @Option(names = "--repair", description = "Mend what can be mended without losing a readable message.")
    private boolean repair;

    MmsCheckCommand() {
        super("Repairing");
    }

    @Override
    Report run(MessageStore store) {
        Optional<RepairReport> repaired = repair ? Optional.of(store.repair()) : Optional.empty();
        List<Problem> mended = repaired.map(RepairReport::mended).orElse(List.of());
        List<Problem> left = repaired.map(RepairReport::remaining).orElseGet(store::check);
        Report report = new Report().put("problems", MmsReports.json(left)).put("mended", MmsReports.json(mended));
        mended.forEach(problem -> report.row("mended", problem.kind(), problem.description()));
        left.forEach(problem -> report.row(repair ? "left" : "found", problem.kind(), problem.description()));
        if (left.isEmpty()) {
            return report.row(mended.isEmpty() ? "No problems" : "No problems are left");
        }
        String count = left.size() + (left.size() == 1 ? " problem" : " problems");
        return report.fail(
                Failure.FAILED,
                repair
                        ? count + " could not be mended; 'usim mms erase' removes a damaged message"
                        : count + " found; 'usim mms check --repair' mends what it safely can");
    }
}
