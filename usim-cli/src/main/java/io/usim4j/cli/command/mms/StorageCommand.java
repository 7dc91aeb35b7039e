package io.usim4j.cli.command.mms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.ProgressBar;
import io.usim4j.cli.output.Report;
import io.usim4j.mms.MessageStore;
import java.io.IOException;

/** A command on the stored messages, which runs with a progress bar. */
abstract class StorageCommand extends CardCommand {
    private final String activity;

    StorageCommand(String activity) {
        this.activity = activity;
    }

    abstract Report run(MessageStore store) throws IOException;

    @Override
    protected final Report run(Session session) throws IOException {
        try (ProgressBar bar = new ProgressBar(root().shell(), activity, "bytes")) {
            return run(session.usim().mms().withProgress(bar));
        }
    }
}
