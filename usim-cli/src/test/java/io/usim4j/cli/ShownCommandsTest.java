package io.usim4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Page;
import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands in the manual's console blocks print what it shows. A page's commands share one directory. */
@Execution(ExecutionMode.CONCURRENT)
class ShownCommandsTest {
    private static final String LAUNCHER = """
            #!/bin/sh
            exec "$USIM4J_JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData io.usim4j.cli.Main "$@"
            """;

    static List<Page> pages() {
        return Page.all().stream().filter(page -> !dialogues(page).isEmpty()).toList();
    }

    /** Each command with the lines below it. */
    private static List<String> dialogues(Page page) {
        return page.blocks().stream()
                .filter(block -> block.language().equals("console"))
                .flatMap(block -> Stream.of(block.text().split("(?m)^\\$ ", -1)).skip(1))
                .toList();
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("pages")
    void printWhatThePageShows(Page page, @TempDir Path directory) throws IOException {
        Path launcher = Files.writeString(directory.resolve("usim"), LAUNCHER);
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        for (String dialogue : dialogues(page)) {
            // A backslash continues the command.
            String[] parts = dialogue.split("(?<!\\\\)\n", 2);
            page.assertShows(
                    parts[0],
                    parts[1].replaceFirst("\n+$", "\n").replaceFirst("\\A\n\\z", ""),
                    run(parts[0], directory));
        }
    }

    private static String run(String command, Path directory) throws IOException {
        Path errors = directory.resolve(".errors");
        Path script = Files.writeString(directory.resolve(".command"), command);
        ProcessBuilder shell = new ProcessBuilder(Prerequisites.tool("sh").toString(), script.toString())
                .directory(directory.toFile())
                .redirectError(errors.toFile());
        shell.environment().keySet().removeIf(name -> name.matches("USIM_.*|.*JAVA.*_OPTIONS"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("USIM4J_JAVA", System.getProperty("java.home") + "/bin/java");
        Process process = shell.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.onExit().join();
        return output + Files.readString(errors);
    }
}
