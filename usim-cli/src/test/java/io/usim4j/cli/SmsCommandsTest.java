package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.usim4j.testkit.SmsBox;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmsCommandsTest {
    private static final String TPDU = "040C9144770009103200004230519014700002C834";

    @TempDir
    Path directory;

    private String card(SmsBox box) {
        return Run.image(directory, SoftwareCard.builder().sms(box).build());
    }

    private static List<JsonObject> list(String card) {
        return Run.usim("--card", card, "sms", "list", "--json").json().getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static String cell(JsonObject message, String key) {
        return message.get(key).isJsonNull() ? "" : message.get(key).getAsString();
    }

    @Test
    void everyVectorIsStoredAndListed() {
        List<Row> rows = Vectors.rows("sms-pdu");
        String card = card(SmsBox.of(30));
        rows.forEach(row -> Run.usim("--card", card, "sms", "store", "--pdu", row.text("pdu"), "--json")
                .json());

        List<JsonObject> messages = list(card);
        assertThat(messages).hasSize(rows.size() - 1);
        for (JsonObject message : messages) {
            Row row = rows.get(message.get("id").getAsInt() - 1);
            assertThat(cell(message, "status"))
                    .isEqualTo(row.text("type").equals("submit") ? "to-be-sent" : "received-unread");
            assertThat(cell(message, "address")).isEqualTo(row.text("address"));
            assertThat(cell(message, "time")).isEqualTo(row.text("timestamp"));
            assertThat(cell(message, "text")).contains(row.text("text"));
            assertThat(cell(message, "data")).isEqualToIgnoringCase(row.text("data"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00" + TPDU,
                TPDU,
                "00" + TPDU + "FFFF",
                "\uFEFF00:04:0c:91:44:77:00:09:10:32:00:00:42:30:51:90:14:70:00:02:c8:34\r\n",
                "\"00" + TPDU + "\"",
                "AT+CMGR=1\r\n+CMGR: 0,,21\r\n00" + TPDU + "\r\n\r\nOK\r\n"
            })
    void aPduIsTakenAsPeopleHaveIt(String pdu) {
        String card = card(SmsBox.of(2));
        Run run = Run.usim("--card", card, "sms", "store", "--pdu", pdu, "--json");
        assertThat(run.string("id")).isEqualTo("1");
        assertThat(run.err().contains("bare TPDU")).isEqualTo(pdu.equals(TPDU));
        assertThat(list(card).get(0).get("bytes").getAsString()).isEqualTo("00" + TPDU);
    }

    @ParameterizedTest
    @CsvSource({"'', is empty", "0G, Not hex", "00040C91, the address needs", "00" + TPDU + "00, follow the end"})
    void whatIsNoPduIsRefused(String pdu, String cause) {
        Run.usim("--card", "sim", "sms", "store", "--pdu", pdu).failsWith(2, cause);
    }

    @Test
    void aFullCardSaysSoAndKeepsTheFlag() {
        String card = card(SmsBox.of(1).read("1", "a"));
        Run.usim("--card", card, "sms", "store", "--pdu", TPDU).failsWith(1, "EF_SMS is full");
        assertThat(Run.usim("--card", card, "read", "ADF/6F43", "--json").string("bytes"))
                .isEqualTo("FFFE");
    }

    @Test
    void deletingTakesEveryPart() {
        String card = card(SmsBox.of(4).read("1", "x".repeat(200)).read("2", "keep"));
        assertThat(Run.usim("--card", card, "sms", "delete", "1").out()).contains("2 parts");
        assertThat(list(card)).map(message -> cell(message, "text")).containsExactly("keep");
        Run.usim("--card", card, "sms", "delete", "1").failsWith(1, "no short message 1");
    }

    @Test
    void aMessagesTextStaysTextAndDamageIsShown() {
        Run run =
                Run.usim("--card", card(SmsBox.of(2).read("1", "a\u001B[2J\nb").pdu(3, "0004C8")), "sms", "list");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .doesNotContain("\u001B")
                .contains("(not decoded) 0004C8")
                .hasLineCount(4);
        assertThat(run.err()).contains("record 2");
    }

    @Test
    void theIsimIsReachedAndThePinIsAskedFor() {
        String card = Run.image(
                directory,
                SoftwareCard.builder().pin("1234").sms(SmsBox.of(2).onIsim()).build());
        Map<String, String> pin = Map.of("USIM_PIN", "1234");
        Run.with(pin, List.of(), "--card", card, "--app", "isim", "sms", "store", "--pdu", TPDU, "--json")
                .json();
        assertThat(Run.with(pin, List.of(), "--card", card, "--app", "isim", "sms", "list")
                        .out())
                .contains("Hi", "1 of 2");
        assertThat(Run.with(pin, List.of(), "--card", card, "sms", "list").out())
                .contains("No messages");
    }
}
