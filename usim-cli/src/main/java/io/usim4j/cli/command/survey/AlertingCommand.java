package io.usim4j.cli.command.survey;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.output.Survey;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AlertingCategory;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;

@Command(
        description = "Show the categories of the network's indication of alerting (NIA), with their texts.",
        footer = {"", "Example:", "  usim alerting"})
final class AlertingCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Survey survey = new Survey();
        Report report = survey.report.row("Alerting categories (EF_NIA)");
        List<AlertingCategory> categories = survey.items(session.usim().alerting()::categories);
        for (AlertingCategory record : categories) {
            OptionalInt category = record.category();
            report.row("  " + (category.isPresent() ? Bytes.of(category.getAsInt()) : "-"), record.text());
        }
        report.put("categories", Values.json(categories));
        return survey.done();
    }
}
