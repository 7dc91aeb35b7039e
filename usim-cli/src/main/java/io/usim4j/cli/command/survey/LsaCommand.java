package io.usim4j.cli.command.survey;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.output.Survey;
import io.usim4j.cli.values.Values;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.solsa.Lsa;
import io.usim4j.solsa.Solsa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

@Command(
        description = "Show the localised service areas (SoLSA), with their descriptors.",
        footer = {"", "Example:", "  usim lsa --json"})
final class LsaCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Solsa solsa = session.usim().solsa();
        Survey survey = new Survey();
        Report report = survey.report.row("Access (EF_SAI)");
        Optional<Optional<LsaAccess>> access = survey.of(solsa::access);
        access.ifPresent(value -> Values.print(report, "  ", value));
        report.put("access", Values.json(access)).row("Areas (EF_SLL)");
        List<Object> areas = new ArrayList<>();
        for (Lsa area : survey.items(solsa::areas)) {
            areas.add(Values.json(Json.object(
                    "record", area.record(),
                    "entry", area.entry(),
                    "descriptors", area.descriptors(),
                    "error", area.problem().map(Throwable::getMessage))));
            Values.print(report.row("  record " + area.record()), "    ", area.entry());
            area.descriptors().forEach(descriptor -> report.row("    " + label(descriptor.type()), descriptor.bytes()));
        }
        report.put("areas", areas);
        return survey.done();
    }

    private static String label(LsaDescriptor.Type type) {
        return type.name().replace("_AND_", "+").replace('_', ' ');
    }
}
