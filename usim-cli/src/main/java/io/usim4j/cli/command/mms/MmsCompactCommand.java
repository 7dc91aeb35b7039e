package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.mms.MessageStore;
import picocli.CommandLine.Command;

@Command(
        name = "compact",
        description = "Join the free space, so that a larger message fits. IDs stay as they are.",
        footer = {"", "Example:", "  usim mms compact"})
final class MmsCompactCommand extends StorageCommand {
    MmsCompactCommand() {
        super("Compacting");
    }

    @Override
    Report run(MessageStore store) {
        int before = store.capacity().largestMessage();
        return MmsReports.capacity(new Report(), store.compact())
                .field("largestMessageBefore", "Largest before", before);
    }
}
