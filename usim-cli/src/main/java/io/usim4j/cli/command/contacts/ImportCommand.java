package io.usim4j.cli.command.contacts;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.ProgressBar;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.cli.vcard.ImportedCard;
import io.usim4j.cli.vcard.VCardImport;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.testkit.internal.image.FileKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Add the contacts of a vCard file (2.1, 3.0 or 4.0), and say what had to be left out.",
            "Those that the card has already are passed over, so it is safe to run again."
        },
        footer = {"", "Example:", "  usim contacts import phone.vcf --fit-names"})
final class ImportCommand extends BookCommand {
    @Parameters(paramLabel = "FILE", description = "The file, up to 16 MiB, or - for standard input.")
    private InputFile input;

    @Option(
            names = "--fit-names",
            description = "Shorten names that are too long, and drop emoji, rather than leave those contacts out.")
    private boolean fitNames;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The character set of text that is not UTF-8 and does not say, such as windows-1252.")
    private @Nullable Charset charset;

    private List<ImportedCard> cards = List.of();

    @Override
    protected void prepare() throws IOException {
        byte[] content = input.bytes(VCardImport.LIMIT).toArray();
        try {
            cards = VCardImport.read(input.toString(), content, charset);
            if (cards.isEmpty()) {
                throw new Failure(
                        Failure.FAILED,
                        input + " holds no vCard: it "
                                + (content.length == 0 ? "is empty" : "has no line BEGIN:VCARD"));
            }
        } catch (Failure e) {
            throw input.misread(e, FileKind.VCARD);
        }
    }

    @Override
    protected Report run(Session session) {
        Entries stored = list(session);
        PhoneBook book = first(session);
        stored.refusal(book.scope()).ifPresent(refusal -> {
            throw new Failure(
                    Failure.FAILED, refusal.getMessage() + ". Nothing is imported, as it could double entries");
        });
        try (ProgressBar bar = new ProgressBar(root().shell(), "Importing", "contacts")) {
            return new Import(book, fitNames, needsKey()).run(cards, stored.contacts(), bar);
        }
    }
}
