package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    /** Each name in a help text's list of commands. */
    private static List<String> commandsIn(String help) {
        return help.lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .skip(1)
                .takeWhile(line -> line.startsWith("  "))
                .filter(line -> line.charAt(2) != ' ')
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();
    }

    @Test
    void everyCommandHasHelpAndCompletion() {
        String completion = usim("completion").out();
        List<String> commands = commandsIn(usim("--help").out());

        assertThat(commands).contains("demo", "auth", "serve").allSatisfy(command -> {
            Run help = usim(command, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).contains("Usage: usim " + command, "Example");
            assertThat(completion).contains("_picocli_usim_" + command.replace("-", ""));
            commandsIn(help.out())
                    .forEach(sub ->
                            assertThat(usim(command, sub, "-h").out()).contains("Usage: usim " + command + " " + sub));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--card sim --json services", "services --json --card sim", "--json services --card=sim --json"})
    void optionsGoBeforeOrAfterTheCommand(String line) {
        assertThat(usim((Object[]) line.split(" ", -1)).object().getAsJsonArray("available"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "servises | Did you mean services",
                "auth | subcommand",
                "info --card nfc | pcsc:INDEX",
                "info --card sim: | after the colon",
                "info --card sim --app csim | csim",
                "info --card sim --mnc-length 4 | 2 or 3",
                "auth gsm --card sim | --rand",
                "auth gsm --card sim --rand 0G | position 2",
                "auth gsm --rand 00 | RAND has 16 bytes",
                "gba bootstrap --bsf ftp://127.0.0.1/ | http",
                "suci --card sim --app isim | USIM",
                "demo --card pcsc | built-in"
            })
    void wrongUsageIsTwo(String line, String words) {
        assertThat(usim((Object[]) line.split(" ", -1)).failsWith(2, words).out())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin verify 4711", "info --pin 4711", "info --pin=4711"})
    void aPinGivenAsAnArgumentIsNotRepeated(String line) {
        assertThat(usim((Object[]) line.split(" ", -1)).failsWith(2, "USIM_PIN").err())
                .doesNotContain("4711");
    }

    @Test
    void aMissingFileIsNamed(@TempDir Path directory) {
        Path absent = directory.resolve("absent");

        usim("info", "--card", "sim:" + absent).failsWith(1, absent.toString());
        usim("info", "--card", "replay:" + absent).failsWith(1, absent.toString());
        usim("auth", "mtk", "--card", "sim", "--mikey", absent).failsWith(1, absent.toString());
        usim("info", "--card", "sim", "--trace", absent.resolve("t")).failsWith(1, absent.toString());
    }

    @Test
    void aTraceReplaysAndNeverReplacesTheCard(@TempDir Path directory) {
        Path trace = directory.resolve("info.trace");
        Run recorded = usim("info", "--card", "sim", "--trace", trace);

        assertThat(usim("info", "--card", "replay:" + trace)).isEqualTo(recorded);
        usim("key-centers", "--card", "replay:" + trace).failsWith(1, "trace");
        usim("info", "--card", "replay:" + trace, "--trace", trace).failsWith(2, "overwrite");
    }

    @Test
    void aCommandsHelpExplainsItsOwnOptionsAndPointsToTheOthers() {
        assertThat(Run.usim("set", "--help").out())
                .startsWith("Usage: usim set [OPTION]... [--adm] [--pin2] [--record=N] NAME|PATH VALUE")
                .contains("counted from 1", "See 'usim --help' for --card")
                .doesNotContain("the first reader with a card");
        assertThat(Run.usim("help", "set")).isEqualTo(Run.usim("set", "--help"));
        assertThat(Run.usim("--help").out())
                .contains("the first reader with a card")
                .doesNotContain("The value null erases");
    }

    @Test
    void textThatTheLocaleDamagedNeverReachesACard() {
        Run.usim("set", "spn", "{\"name\": \"Zo\uFFFD\"}", "--card", "sim").failsWith(2, "LC_ALL=C.UTF-8");
    }
}
