package io.usim4j.cli.command.auth;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = "List the NAF Key Centers in EF_NAFKCA, best first.",
        footer = {"", "Example:", "  usim key-centers --card sim --json"})
final class KeyCentersCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        List<String> names = session.module().localKeys().keyCenters();
        Report report = new Report().json(names);
        names.forEach(report::row);
        return names.isEmpty() ? report.row("EF_NAFKCA lists no Key Center") : report;
    }
}
