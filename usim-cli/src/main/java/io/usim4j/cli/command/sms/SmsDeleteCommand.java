package io.usim4j.cli.command.sms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "delete",
        description = "Delete a message, with all its parts and its status report.",
        footer = {"", "Example:", "  usim sms delete 3"})
final class SmsDeleteCommand extends CardCommand {
    @Parameters(paramLabel = "ID", description = "The message, as 'usim sms list' prints it.")
    private int id;

    @Override
    protected Report run(Session session) {
        List<Integer> records = session.module().sms().delete(id);
        return new Report()
                .put("id", id)
                .put("records", records)
                .row("Deleted message " + id + (records.size() == 1 ? "" : ", which had " + records.size() + " parts"));
    }
}
