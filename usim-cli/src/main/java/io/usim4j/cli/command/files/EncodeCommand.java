package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.Edit;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.files.ElementaryFile;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Encode a value as the bytes of a file, or of one record, with no card. It undoes decode.",
        footer = {
            "",
            "Examples:",
            "  usim encode EF_IMSI 001010123456789",
            "  usim encode fplmn '[\"262-01\", \"262-02\"]' --size 12",
            "  usim encode spn '{\"name\": \"Example\", \"displayCondition\": 1}' --json"
        })
final class EncodeCommand extends Subcommand {
    private static final int LARGEST = 0xFFFF;

    @Parameters(index = "0", paramLabel = "NAME", description = "Such as EF_UST, EF.UST, ust or 6F38.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "VALUE",
            description =
                    "JSON, as decode --json gives under \"value\", or - to read it from standard input. A lone string needs no quotes.")
    private String value = "";

    @Option(names = "--size", paramLabel = "N", description = "Pad to this many bytes; the fewest by default.")
    private @Nullable Integer size;

    @Override
    protected Report run() throws IOException {
        if (size != null && (size < 0 || size > LARGEST)) {
            throw Failure.usage("--size is from 0 to " + LARGEST + ", not " + size);
        }
        ElementaryFile<?> file = Target.declaration(root(), name);
        Bytes bytes = new Edit(file, Edit.textOf(root(), value))
                .encode(Optional.empty(), size == null ? OptionalInt.empty() : OptionalInt.of(size));
        Report report =
                new Report().put("name", file.name()).put("bytes", bytes).row(bytes);
        return file.hasCodec() ? report : report.warn(file + " has no codec, so its value is its bytes");
    }
}
