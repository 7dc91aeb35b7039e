package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.StorageLayout;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "store",
        description = "Store a message, and print its ID.",
        footer = {"", "Example:", "  usim mms store photo.mms --originated --text 'Holiday'"})
final class MmsStoreCommand extends StorageCommand {
    @Parameters(paramLabel = "FILE", description = "The encoded message, which is stored as it is.")
    private InputFile file;

    @Option(names = "--originated", description = "It was written here, not received.")
    private boolean originated;

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            description = "What to show for it, such as its subject. Only the published layout keeps it.")
    private String text = "";

    private Bytes message = Bytes.EMPTY;

    MmsStoreCommand() {
        super("Storing");
    }

    @Override
    protected void prepare() throws IOException {
        message = file.bytes(MessageStore.MAX_MESSAGE);
        if (message.isEmpty()) {
            throw new Failure(Failure.FAILED, file + " is empty, so there is no message to store");
        }
    }

    @Override
    Report run(MessageStore store) {
        Report report = new Report();
        boolean keepsText = store.layout() == StorageLayout.PUBLISHED;
        if (!keepsText && !text.isEmpty()) {
            report.warn("The text was not stored: the card's indexed layout has no field for it");
        }
        MessageStatus status = originated ? MessageStatus.originated() : MessageStatus.received();
        MessageId id = store.store(message, status, keepsText ? text : "");
        return report.put("id", id)
                .put("size", message.length())
                .row("Stored " + message.length() + " bytes as message " + id);
    }
}
