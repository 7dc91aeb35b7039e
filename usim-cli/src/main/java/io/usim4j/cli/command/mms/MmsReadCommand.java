package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.mms.MessageStore;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "read",
        description = "Copy a message to a file. Its status stays as it is.",
        footer = {"", "Example:", "  usim mms read 1 -o photo.mms"})
final class MmsReadCommand extends MessageCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to put it. An existing file is replaced once the whole message has been read.")
    private OutputFile output;

    MmsReadCommand() {
        super("Reading");
    }

    @Override
    Report run(MessageStore store) throws IOException {
        Bytes message = store.read(id());
        output.write(message);
        Report report =
                new Report().put("id", id()).put("size", message.length()).put("file", output);
        if (!output.isStream()) {
            report.row("Wrote " + message.length() + " bytes to " + output);
        }
        store.find(id()).ifPresent(entry -> entry.problems().forEach(problem -> report.warn(problem.description())));
        return report;
    }
}
