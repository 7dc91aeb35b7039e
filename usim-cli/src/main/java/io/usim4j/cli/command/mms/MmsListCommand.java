package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.error.MalformedDataException;
import io.usim4j.mms.MessageEntry;
import io.usim4j.mms.MessageStore;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "List the messages, and the room for more.",
        footer = {"", "Example:", "  usim mms list --json"})
final class MmsListCommand extends StorageCommand {
    MmsListCommand() {
        super("Listing");
    }

    @Override
    Report run(MessageStore store) {
        List<MessageEntry> entries = store.list();
        Report report = MmsReports.table(new Report(), entries)
                .row()
                .field("layout", "Layout", store.layout())
                .put("messages", entries.stream().map(MmsReports::json).toList());
        if (entries.stream().anyMatch(entry -> !entry.problems().isEmpty())) {
            report.warn("Some entries are damaged; see 'usim mms check'");
        }
        try {
            return MmsReports.capacity(report, store.capacity());
        } catch (MalformedDataException e) {
            return report.put("capacity", null).warn("The free space is not known. " + e.getMessage());
        }
    }
}
