package io.usim4j.cli.command.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.cli.cardfiles.CardCopy;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Save the card's files as an image, for --card sim:FILE and for tests. An image holds personal"
                + " data and no keys.",
        footer = {"", "Example:", "  usim dump -o my.card"})
final class DumpCommand extends CardCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to put it. An existing file is replaced once the whole card has been read.")
    private OutputFile output;

    @Mixin
    private KeyOptions keys = new KeyOptions();

    @Override
    protected Report run(Session session) throws IOException {
        if (session.whyNoApplication().isEmpty()) {
            session.demandPin();
            keys.verify(session);
        }
        Report report = new Report();
        CardCopy copy = new CardCopy(session, root().shell(), report);
        if (output.isStream()) {
            output.write(Bytes.of(copy.image().text().getBytes(UTF_8)));
        } else {
            copy.image().write(output.path());
        }
        report.put("file", output)
                .put("files", copy.files())
                .put("refused", copy.refused())
                .put("personalData", true)
                .put("keys", false)
                .row("Wrote " + copy.files() + " files to " + output
                        + (copy.refused() == 0 ? "" : "; the card refused the content of " + copy.refused()))
                .row("The image holds personal data, such as identities, contacts and messages, and no keys or PINs.");
        return session.whyNoApplication().isEmpty()
                ? report
                : report.fail(Failure.FAILED, "The image lacks the application, which could not be opened");
    }
}
