package io.usim4j.cli.command.files;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.files.CardCheck;
import io.usim4j.files.Finding;
import io.usim4j.files.content.CardService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Compare the service table with the files on the card, and decode each file. It writes nothing."
                + " The exit status is 1 if something is wrong.",
        footer = {"", "Examples:", "  usim check", "  usim check --app isim --json"})
final class CheckCommand extends CardCommand {
    @Mixin
    private KeyOptions keys = new KeyOptions();

    @Override
    protected Report run(Session session) {
        session.demandPin();
        keys.verify(session);
        Report report = new Report();
        List<Object> findings = new ArrayList<>();
        int faults = 0;
        for (Finding finding : CardCheck.run(session.module().application())) {
            String kind = finding.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            report.row(kind, finding.description());
            findings.add(Json.object(
                    "kind", finding.kind(),
                    "file", finding.file().name(),
                    "path", finding.file().path(),
                    "services",
                            finding.services().stream().map(CardService::number).toList(),
                    "description", finding.description()));
            // A file that the issuer keeps to itself is no fault.
            faults += finding.kind() == Finding.Kind.UNREADABLE ? 0 : 1;
        }
        report.put("findings", findings);
        return faults == 0
                ? report.row("No problems")
                : report.fail(Failure.FAILED, faults + (faults == 1 ? " problem" : " problems") + " found");
    }
}
