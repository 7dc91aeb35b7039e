package io.usim4j.cli.command.mms;

import io.usim4j.mms.MessageId;
import picocli.CommandLine.Parameters;

/** A command about one message. */
abstract class MessageCommand extends StorageCommand {
    @Parameters(index = "0", paramLabel = "ID", description = "The message, as 'usim mms list' prints it.")
    private String id = "";

    MessageCommand(String activity) {
        super(activity);
    }

    final MessageId id() {
        return MessageId.parse(id);
    }

    @Override
    protected void prepare() {
        id();
    }
}
