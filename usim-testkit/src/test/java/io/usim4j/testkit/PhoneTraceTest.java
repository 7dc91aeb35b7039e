package io.usim4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A real phone's commands to a sysmoISIM-SJA2, sent to a software card that has files of the same shapes. */
class PhoneTraceTest {
    private static final Set<String> DATA_FROM_CARD = Set.of("B0", "B2", "F2", "70");
    private static final String ACCESS_RULE_APPLET = "A00000015141434C00";
    private static final Pattern RECORDS = Pattern.compile("^62..82054([26])2100(..)(..)");
    private static final Pattern TRANSPARENT = Pattern.compile("^62..82024121.*8002(....)88");

    private static String text(Row row, String column) {
        return row.text(column).toUpperCase(Locale.ROOT);
    }

    /** The dump of the card's successor, with every file that the trace selects as its FCP describes it. */
    private static SoftwareCard cardOf(List<Row> trace) {
        CardBuilder builder = SoftwareCard.builder(CardImage.read(RealCards.sja5()));
        Map<String, String> directories = new HashMap<>();
        for (int i = 0; i < trace.size(); i++) {
            String header = text(trace.get(i), "header");
            if (header.startsWith("A4", 2) && !text(trace.get(i), "sw").equals("6A82")) {
                String channel = header.substring(0, 2);
                String path = path(directories.get(channel), header, text(trace.get(i), "data"));
                boolean directory = path.matches("MF|.SIM|.*/[57]F..");
                directories.put(channel, directory ? path : path.substring(0, path.length() - 5));
                if (!directory && header.startsWith("04", 6)) {
                    builder.file(path, file(text(trace.get(i + 1), "data")));
                }
            }
        }
        return builder.build();
    }

    private static String path(String directory, String header, String data) {
        if (header.startsWith("04", 4)) {
            return data.startsWith("A0000000871002") ? "USIM" : "ISIM";
        }
        String steps = data.replaceAll("....", "/$0");
        String path = header.startsWith("08", 4) || data.matches("[37]F..") ? "MF" + steps : directory + steps;
        return path.replace("/3F00", "").replace("MF/7FFF", header.startsWith("00") ? "USIM" : "ISIM");
    }

    private static CardFile file(String fcp) {
        Matcher records = RECORDS.matcher(fcp);
        if (records.find()) {
            int length = Integer.parseInt(records.group(2), 16);
            int count = Integer.parseInt(records.group(3), 16);
            return records.group(1).equals("2") ? CardFile.linearFixed(count, length) : CardFile.cyclic(count, length);
        }
        Matcher transparent = TRANSPARENT.matcher(fcp);
        assertThat(transparent.find()).as(fcp).isTrue();
        return CardFile.transparent(Integer.parseInt(transparent.group(1), 16));
    }

    /** Contents differ, so a search may find what the real one did not. */
    private static String outcome(String command, String statusWord) {
        return statusWord.replaceFirst(command.startsWith("A2", 2) ? "^(61..|6A83|6282)" : "^61..", "9000");
    }

    @Test
    void everyCommandGetsTheRealCardsStatusWord() {
        List<Row> trace = RealCards.rows("trace");
        Terminal terminal = new Terminal(cardOf(trace));
        int compared = 0;
        for (Row row : trace) {
            String header = text(row, "header");
            if (row.text("kind").equals("atr")) {
                terminal.card.reset();
            } else if (!header.startsWith("C0", 2)) {
                String command = header + (DATA_FROM_CARD.contains(header.substring(2, 4)) ? "" : text(row, "data"));
                String answer = terminal.send(command);
                assertThat(outcome(command, answer.substring(answer.length() - 4)))
                        .as("row %s: %s", row.text("n"), header)
                        .isEqualTo(command.endsWith(ACCESS_RULE_APPLET) ? "6A82" : outcome(command, text(row, "sw")));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(600);
    }

    @Test
    void applicationIsSelectedInTheFormThatPhonesUseForApplets() {
        Dialogue.play(SoftwareCard.create(), """
                00A4040009 A00000015141434C00 > 6A82
                00A4040007 A0000000871002 > 9000
                00B0870001 > 08 9000
                00A4040007 A0000000871004 00 > 61*
                00A4000002 6F07 > 6A86
                """);
    }
}
