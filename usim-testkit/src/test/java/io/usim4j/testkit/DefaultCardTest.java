package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultCardTest {
    /** The values of TS 31.102 Annex E, for each record of a record file. The home network is 001-01. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (FF)+ | MF/2F05 MF/7F10/5F50/4F01 MF/7F10/5F3B/4F10 5F70/4F31 5F70/4F32 5F3B/4F63 5F40/4F42 5F40/4F46
            (FF)+ | 5F3A/4F4F 5F3A/4F50 5F3A/4F4B 5F3A/4F19 5F3A/4F3A 5F3A/4F4C 5F3A/4F32 5F3A/4F11
            (FF)+ | 6F05 6F2C 6F31 6F32 6F3B 6F40 6F42 6F43 6F45 6F48 6F49 6F4D 6F4F 6F50 6F58 6F7B 6FC3 6FC4
            (FF)+ | 6FD0 6FD1 6FD2 6FD3 6FD6 6FD7 6FD8 6FD9 6FDA
            00(FF)+ | MF/7F10/5F50/4F20 MF/7F10/5F3B/4F00 5F70/4F30 5F3A/4F4A 5F40/4F41 5F40/4F44
            00(FF)+ | 6F3C 6F47 6F4B 6F4C 6F4E 6F55 6F57 6FC8 6FCC 6FCF
            (00)+ | 5F3A/4F21 5F3A/4F22 5F3A/4F23 5F3A/4F24 5F3A/4F26 5F3A/4F09 5F3B/4F64
            (00)+ | 6F37 6F39 6F82 6F83 6FB6 6FCA 6FD4 6FD5 6FDB 6FDC
            (FF)+07 | 5F3B/4F20 5F3B/4F52
            07(FF)+ | 6F08 6F09
            (FFFFFF0000)+ | 6F41 6F60 6F61 6F62
            F00000F00000 | 6F5B
            FFFFFFFFFFFFFF00F1100000FF01 | 6F73
            FFFFFFFF00F1100000FF01 | 6F7E
            (FF)+0000000001FFFF | 6F80
            (FF)+00000001FFFF | 6F81
            ..00(FF)+ | 6FCB
            000000(FF)+ | 6FCE
            """)
    void filesHaveTheirSuggestedValues(String pattern, String paths) {
        Terminal terminal = Terminal.onDefaultCard();
        for (String name : paths.split(" ", -1)) {
            String path = name.startsWith("MF") ? name : "7FFF/" + name;
            boolean transparent =
                    terminal.select(path.replace("MF", "").replace("/", "")).startsWith("820241", 4);
            CardStorage files = terminal.card.files();

            assertThat(transparent ? List.of(files.read(path)) : files.records(path))
                    .isNotEmpty()
                    .allSatisfy(content ->
                            assertThat(Terminal.hex(content)).as(name).matches(pattern));
        }
    }

    @Test
    void fiveLinesGiveAPersonalisedCardItsNetworkLogAndFaults() {
        SoftwareCard card = SoftwareCard.builder()
                .imsi("310410123456789")
                .mncLength(3)
                .pin("4711")
                .k("00:01:02:03:04:05:06:07 08 09 0a 0b 0c 0d 0e 0f")
                .withoutServices(27)
                .build();
        Challenge challenge = card.network().challenge();
        Terminal terminal = new Terminal(card);
        terminal.ok(Terminal.SELECT_USIM);
        terminal.ok("0020000108 34373131FFFFFFFF");

        assertThat(terminal.aka(challenge))
                .startsWith("DB" + Terminal.lv(challenge.res()))
                .endsWith(Terminal.lv(challenge.ik()) + "9000");
        assertThat(terminal.ok("00B0870009")).isEqualTo("083901141032547698");
        assertThat(card.network().impi()).isEqualTo("310410123456789@ims.mnc410.mcc310.3gppnetwork.org");
        assertThat(card.exchanges()).hasSize(5).element(1).hasToString("0020000108... -> 9000");
    }

    @Test
    void powerIsCutBeforeOrAfterACommand() {
        for (boolean after : List.of(false, true)) {
            SoftwareCard card = SoftwareCard.create();
            if (after) {
                card.cutPowerAfter(2);
            } else {
                card.cutPowerBefore(2);
            }
            card.transmitHex("00D6850001 01");
            assertThatThrownBy(() -> card.transmitHex("00D6850001 02")).isInstanceOf(UncheckedIOException.class);
            assertThat(card.isPowered()).isFalse();
            card.reset();

            assertThat(card.transmitHex("00B0850001")).isEqualTo(after ? "029000" : "019000");
        }
    }

    @Test
    void misuseIsNamed() {
        Map<String, Consumer<CardBuilder>> mistakes = Map.of(
                "An IMSI must be 6 to 15 decimal digits", card -> card.imsi("001-01"),
                "K must have 16 bytes, not 2", card -> card.k("0011"),
                "OPc is wrong. Not hex: character 2", card -> card.opc("0x00"),
                "A PIN must be 4 to 8", card -> card.pin("123"),
                "A service number must be from 1", card -> card.withServices(0),
                "no file 6F07. A path starts with MF, USIM",
                        card -> card.content("6F07", "00").build(),
                "USIM/6F3C is", card -> card.content("USIM/6F3C", "00").build(),
                "belongs to MmsLayout.indexed", card -> MmsLayout.published(10).links(2),
                "Algorithm.XOR gives up to 16", card -> card.resLength(9).build(),
                "give it to the builder", card -> card.build().setHabit(Habit.CSIM_FIRST, true));

        mistakes.forEach((message, mistake) ->
                assertThatThrownBy(() -> mistake.accept(SoftwareCard.builder())).hasMessageContaining(message));
    }

    /** It runs with neither JUnit nor Gson at hand. */
    @Test
    void makingAndReadingTheCardLoadsNothingCostly() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = String.join(File.pathSeparator, "target/classes", "target/test-classes");
        Process process = new ProcessBuilder(java, "-Xlog:class+load", "-cp", classes, Start.class.getName())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(log.substring(log.indexOf("testkit.SoftwareCard ")))
                .contains("0809101010325476989000")
                .doesNotContain(
                        "java.util.regex",
                        "java.util.stream",
                        "$$Lambda",
                        "javax.crypto",
                        "jimage",
                        "StringConcatFactory");
    }

    static final class Start {
        public static void main(String[] arguments) {
            SoftwareCard card = SoftwareCard.create();
            card.transmitHex("00A4040407 A0000000871002");
            System.out.println(card.transmitHex("00B0870009"));
        }
    }
}
