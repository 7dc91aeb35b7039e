package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.cli.command.Commands;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** The files that commands read and write, and the standard streams. */
class UserFilesTest {
    @TempDir
    private Path directory;

    private Path message;
    private String card;

    @BeforeEach
    void files() throws IOException {
        message = Files.writeString(directory.resolve("m1"), "one");
        card = Run.image(directory, SoftwareCard.create());
    }

    @Test
    void noCommandNamesAFileBehindTheBackOfTheChecks() {
        CommandLine line = new CommandLine(new Root(Shell.ofProcess()));
        Commands.addTo(line, "");
        assertThat(arguments(line)
                        .flatMap(argument -> Stream.of(argument.auxiliaryTypes()))
                        .toList())
                .contains(InputFile.class, OutputFile.class)
                .doesNotContain(Path.class, File.class);
    }

    private static Stream<ArgSpec> arguments(CommandLine command) {
        return Stream.concat(
                command.getCommandSpec().args().stream(),
                command.getSubcommands().values().stream().flatMap(UserFilesTest::arguments));
    }

    @Test
    void nothingOverwritesAnInputByAnyOfItsNames() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("link"), message);
        Path hard = Files.createLink(directory.resolve("hard"), message);
        for (Path name : List.of(message, link, hard, directory.resolve("./m1"))) {
            usim("mms", "store", message, "--trace", name, "--card", card).failsWith(2, "--trace would overwrite");
            usim("--trace", name, "auth", "mtk", "--mikey", message, "--card", card)
                    .failsWith(2, "--trace would overwrite");
        }
        assertThat(message).hasContent("one");
        String image = card.substring("sim:".length());
        usim("gba", "get", "http://127.0.0.1:1/", "-o", image, "--card", card)
                .failsWith(2, "-o would overwrite the file that --card reads");
    }

    @Test
    void twoOutputsAreTwoFilesEvenBeforeTheyExist() throws IOException {
        Path alias = Files.createSymbolicLink(directory.resolve("alias"), directory);
        Path dangling = Files.createSymbolicLink(directory.resolve("dangling"), directory.resolve("new"));
        for (Path trace : List.of(alias.resolve("new"), dangling)) {
            usim("dump", "-o", directory.resolve("new"), "--trace", trace, "--card", "sim")
                    .failsWith(2, "name the same file");
        }
        assertThat(directory.resolve("new")).doesNotExist();
    }

    @Test
    void aDashIsAStandardStream() {
        assertThat(Run.fed("from a pipe", "mms", "store", "-", "--card", card).out())
                .contains("Stored 11 bytes");
        assertThat(usim("mms", "read", 1, "-o", "-", "--card", card)).isEqualTo(new Run(0, "from a pipe", ""));

        Run dump = usim("dump", "-o", "-", "--card", card);
        assertThat(dump.err()).contains("files to standard output");
        assertThat(Run.fed(dump.out(), "mms", "read", 1, "-o", "-", "--card", "sim:-")
                        .out())
                .isEqualTo("from a pipe");
        assertThat(Run.fed(dump.out(), "update", "li", "6672", "--offset", 0, "--card", "sim:-")
                        .err())
                .contains("not kept", "standard input");

        Run traced = usim("read", "imsi", "--trace", "-", "--card", card);
        assertThat(Run.fed(traced.out(), "read", "imsi", "--card", "replay:-").out())
                .isEqualTo(traced.err())
                .contains("001010123456789");
        assertThat(Path.of("-")).doesNotExist();
    }

    @Test
    void aStreamCarriesOneThing() {
        usim("dump", "-o", "-", "--json", "--card", "sim").failsWith(2, "--json needs standard output");
        usim("dump", "-o", "-", "--trace", "-", "--card", "sim").failsWith(2, "the same file");
        usim("mms", "store", "-", "--card", "sim:-").failsWith(2, "only once");
    }

    @Test
    void anImageIsReadFromANamedPipe() throws Exception {
        Prerequisites.require(Files.isExecutable(Path.of("/usr/bin/mkfifo")), "mkfifo");
        Path pipe = directory.resolve("pipe");
        new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor();
        Process writer = new ProcessBuilder("cp", card.substring("sim:".length()), pipe.toString()).start();
        try {
            assertThat(usim("info", "--json", "--card", "sim:" + pipe).string("imsi"))
                    .isEqualTo("001010123456789");
        } finally {
            writer.destroy();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info --card sim",
                "services --json --card sim",
                "dump -o - --card sim",
                "info --help",
                "--version"
            })
    void aResultThatCannotBePrintedIsAFailure(String line) {
        Run.toFullDisk((Object[]) line.split(" ")).failsWith(1, "Cannot write to standard output");
    }

    @Test
    void aFileOfAnotherKindIsNamedWithItsCure() throws IOException {
        Path trace = directory.resolve("t.txt");
        Path capture = directory.resolve("t.pcap");
        Path packed = directory.resolve("my.card.gz");
        usim("info", "--card", "sim", "--trace", trace);
        usim("info", "--card", "sim", "--trace", capture);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(trace, out);
        }
        usim("info", "--card", "sim:" + trace).failsWith(1, trace.toString(), "a text trace", "replay:");
        usim("info", "--card", "sim:" + capture).failsWith(1, "a packet capture", "replay:");
        usim("info", "--card", card.replace("sim:", "replay:")).failsWith(1, "a card image", "sim:");
        usim("info", "--card", "sim:" + packed).failsWith(1, "gzip", "unpack");
        usim("info", "--card", "replay:" + packed).failsWith(1, "gzip", "unpack");
    }

    @Test
    void aTraceIsWhatItsNameSays() {
        Path trace = directory.resolve("t.PCAPNG");
        usim("info", "--card", "sim", "--trace", trace).failsWith(2, ".pcap");
        assertThat(trace).doesNotExist();
    }
}
