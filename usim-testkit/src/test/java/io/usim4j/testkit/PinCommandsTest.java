package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** PINs and access conditions (TS 102 221 9.4, 11.1.9 to 11.1.13). */
class PinCommandsTest {
    private static void pins(CardBuilder builder, String script) {
        play(
                builder,
                script.replace("RIGHT", "31323334FFFFFFFF")
                        .replace("WRONG", "39393939FFFFFFFF")
                        .replace("PUK", "3132333435363738"));
    }

    private static void pins(String script) {
        pins(SoftwareCard.builder().pin("1234"), script);
    }

    @Test
    void threeWrongTriesBlockEvenAcrossResets() {
        pins("""
                00B0870001           > 6982
                0020000108 WRONG     > 63C2
                0020000108 RIGHT     > 9000
                0020000100           > 63C3
                00B0870001           > 08 9000
                0020000104 31323334  > 6700
                0020000208 RIGHT     > 6A88
                0020000108 WRONG     > 63C2
                reset
                0024000110 WRONG RIGHT > 63C1
                0026000108 WRONG     > 63C0
                0020000108 RIGHT     > 6983
                002C000110 WRONG WRONG > 63C9
                002C000110 PUK WRONG > 9000
                002C000100           > 63CA
                00A4040C07 A0000000871002 > 9000
                00B0870001           > 08 9000
                0020000108 RIGHT     > 63C2
                """);
    }

    @Test
    void tenWrongUnblockKeysBlockForGood() {
        pins(IntStream.range(0, 10)
                        .mapToObj(i -> "002C000110 WRONG WRONG > 63C" + (9 - i) + "\n")
                        .collect(Collectors.joining())
                + "002C000110 PUK WRONG > 6983\n0020000108 RIGHT > 9000");
    }

    @Test
    void changeDisableAndEnable() {
        pins("""
                0024000110 RIGHT 313233FFFFFFFFFF > 6A80
                0028000108 RIGHT       > 6985
                0026000108 RIGHT       > 9000
                0020000108 RIGHT       > 6984
                0024000110 RIGHT WRONG > 6984
                reset
                00A4040C07 A0000000871002 > 9000
                00B0870001             > 08 9000
                0028000108 RIGHT       > 9000
                0024000110 RIGHT WRONG > 9000
                0020000108 WRONG       > 9000
                """);
    }

    @Test
    void fcpTellsWhichPinsAreEnabled() {
        assertThat(Terminal.onDefaultCard().select("7FFF")).endsWith("C60C900160830101830181" + "83010A");
        assertThat(Terminal.on(SoftwareCard.builder().pinReference(2).pin("1234"))
                        .select("7FFF"))
                .endsWith("C60C9001E0830102830182" + "83010A");
    }

    @Test
    void universalPinStandsInUntilThePinIsEnabled() {
        pins(SoftwareCard.builder().universalPin("9999"), """
                00B0870001       > 6982
                0020001108 WRONG > 9000
                00B0870001       > 08 9000
                0028000108 RIGHT > 9000
                reset
                00A4040C07 A0000000871002 > 9000
                0020001108 WRONG > 9000
                00B0870001       > 6982
                0026910108 RIGHT > 9000
                00B0870001       > 08 9000
                """);
    }

    /** The updates that succeed after each further key, for ALWAYS, PIN, PIN2, ADM and NEVER. */
    @Test
    void eachConditionNeedsItsOwnKey() {
        CardBuilder builder = SoftwareCard.builder().pin("1234");
        for (Access access : Access.values()) {
            builder.file("USIM/4F0" + access.ordinal(), CardFile.transparent(1).access(access, access));
        }
        Terminal terminal = Terminal.on(builder);
        List<String> keys = List.of(
                "80F2000C00",
                "0020000108 31323334FFFFFFFF",
                "0020008108 35363738FFFFFFFF",
                "0020000A08 3838383838383838");
        for (int given = 0; given < keys.size(); given++) {
            terminal.ok(keys.get(given));
            for (Access access : Access.values()) {
                String expected = access.ordinal() <= given ? "9000" : "6982";
                terminal.select("7FFF4F0" + access.ordinal());
                assertThat(terminal.send("00D6000001 00"))
                        .as("%s after %d keys", access, given)
                        .isEqualTo(expected);
                assertThat(terminal.send("00B0000001")).endsWith(expected);
            }
        }
    }
}
