package io.usim4j.cli.files;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Report;
import io.usim4j.cli.frame.Session;
import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AlertingCategory;
import java.util.List;
import java.util.OptionalInt;
import picocli.CommandLine.Command;

/** {@code usim alerting}. */
@Command(
        description = "Show the categories of the network's indication of alerting (NIA), with their texts.",
        footer = {"", "Example:", "  usim alerting"})
public final class AlertingCommand extends CardCommand {
    /** For the list of commands. */
    public AlertingCommand() {}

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
