package io.usim4j.cli.command.files;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.files.CardCheck;
import io.usim4j.files.Catalogue;
import io.usim4j.files.Finding;
import io.usim4j.files.content.CardService;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Compare the service table with the files on the card, and decode each file. It writes nothing."
                + " The exit status is 1 if something is wrong.",
        footer = {"", "Examples:", "  usim check", "  usim check --app isim --json"})
final class CheckCommand extends CardCommand {
    /** The files that others are checked against. Any other that the issuer keeps to itself is no fault. */
    private static final List<String> GUIDES = List.of("EF_UST", "EF_IST", "EF_PBR");

    @Mixin
    private KeyOptions keys = new KeyOptions();

    @Override
    protected Report run(Session session) {
        session.demandPin();
        keys.verify(session);
        Report report = new Report();
        List<Object> findings = new ArrayList<>();
        Set<String> unread = new LinkedHashSet<>();
        int faults = 0;
        for (Finding finding : findings(session, report)) {
            String kind = finding.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            report.row(kind, finding.description());
            findings.add(Json.object(
                    "kind", finding.kind(),
                    "file", finding.file().name(),
                    "path", finding.file().path(),
                    "services",
                            finding.services().stream().map(CardService::number).toList(),
                    "description", finding.description()));
            if (finding.kind() != Finding.Kind.UNREADABLE) {
                faults++;
            } else if (GUIDES.contains(finding.file().name())) {
                unread.add(finding.file().name());
            }
        }
        report.put("findings", findings);
        if (!unread.isEmpty()) {
            return report.fail(
                    Failure.FAILED,
                    "The check is incomplete: it could not read " + String.join(" and ", unread)
                            + ", which says what files the card must have");
        }
        return faults == 0
                ? report.row("No problems")
                : report.fail(Failure.FAILED, faults + (faults == 1 ? " problem" : " problems") + " found");
    }

    private static List<Finding> findings(Session session, Report report) {
        List<Finding> all = new ArrayList<>(CardCheck.run(session.module().application()));
        if (session.isPySimDump()) {
            Catalogue catalogue = Catalogue.of(session.module().application().aid());
            boolean lacksAny = all.stream().anyMatch(finding -> finding.kind() == Finding.Kind.MISSING);
            boolean lacksLinked = all.removeIf(finding -> finding.kind() == Finding.Kind.MISSING
                    && catalogue.find(finding.file().path()).isEmpty());
            if (lacksAny) {
                report.warn("A pySim dump has only the files that pySim asked for"
                        + (lacksLinked
                                ? ". It does not follow EF_PBR, so the files that other files list are not checked"
                                : ", so the card itself may have more"));
            }
        }
        return all;
    }
}
