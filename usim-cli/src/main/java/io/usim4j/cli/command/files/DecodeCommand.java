package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.Part;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Decode the bytes of a file, or of one record, with no card.",
        footer = {"", "Examples:", "  usim decode EF_IMSI 080910101032547698", "  usim decode ust '9E 6B 1D FC' --json"
        })
final class DecodeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "Such as EF_UST, EF.UST, ust or 6F38.")
    private String name = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "HEX", description = "The bytes.")
    private List<String> hex = new ArrayList<>();

    @Override
    protected Report run() {
        ElementaryFile<?> file = Target.declaration(root(), name);
        Part part = Part.of(file.tryDecode(Bytes.fromHex(String.join(" ", hex))), file.hasCodec());
        Report report = new Report().put("name", file.name()).row(file.name() + ": " + file.title());
        part.json().forEach(report::put);
        part.print(report, "  ");
        if (!file.hasCodec()) {
            report.warn(file + " has no codec, so its value is its bytes");
        }
        return part.failure()
                .map(failure -> report.fail(Failure.FAILED, Failure.describe(failure)))
                .orElse(report);
    }
}
