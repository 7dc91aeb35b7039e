package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.mms.MessageStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "erase",
        description = "Erase a message.",
        footer = {"", "Example:", "  usim mms erase 1 --wipe"})
final class MmsEraseCommand extends MessageCommand {
    @Option(names = "--wipe", description = "Overwrite its bytes too, which otherwise stay until they are reused.")
    private boolean wipe;

    MmsEraseCommand() {
        super("Wiping");
    }

    @Override
    Report run(MessageStore store) {
        if (wipe) {
            store.wipe(id());
        } else {
            store.erase(id());
        }
        return new Report()
                .put("id", id())
                .put("wiped", wipe)
                .row((wipe ? "Erased and wiped message " : "Erased message ") + id());
    }
}
