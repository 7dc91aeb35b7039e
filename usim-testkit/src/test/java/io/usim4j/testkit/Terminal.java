package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;

/** The least that a T=0 terminal does: it follows 61xx, 6Cxx and warnings. Commands and responses are hex. */
final class Terminal {
    static final String SELECT_USIM = "00A4040C07 A0000000871002";
    static final String SELECT_ISIM = "00A4040C07 A0000000871004";

    final SoftwareCard card;

    Terminal(SoftwareCard card) {
        this.card = card;
    }

    /** A terminal that has selected the USIM. */
    static Terminal on(CardBuilder builder) {
        Terminal terminal = new Terminal(builder.build());
        terminal.ok(SELECT_USIM);
        return terminal;
    }

    static Terminal onDefaultCard() {
        return on(SoftwareCard.builder());
    }

    static String hex(byte[] bytes) {
        return HexFormat.of().withUpperCase().formatHex(bytes);
    }

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    static String text(String text) {
        return hex(text.getBytes(UTF_8));
    }

    static String lv(String hex) {
        return "%02X".formatted(bytes(hex).length) + hex(bytes(hex));
    }

    static String lv(byte[] bytes) {
        return lv(hex(bytes));
    }

    /** The data and the final status word. */
    String send(String command) {
        String response = card.transmitHex(command);
        if (response.length() == 4 && response.startsWith("6C")) {
            response = card.transmitHex(command.replace(" ", "").substring(0, 8) + response.substring(2));
        }
        if (response.matches("6283|62F[12]") && command.replace(" ", "").length() > 10) {
            String fetched = send("%02XC0000000".formatted(bytes(command)[0] & 0x7F));
            return fetched.substring(0, fetched.length() - 4) + response;
        }
        StringBuilder data = new StringBuilder();
        while (response.startsWith("61", response.length() - 4)) {
            data.append(response, 0, response.length() - 4);
            int cla = bytes(command)[0] & 0x7F;
            response = card.transmitHex("%02XC00000".formatted(cla) + response.substring(response.length() - 2));
        }
        return data + response;
    }

    /** The data of a command that must end in 9000. */
    String ok(String command) {
        String response = send(command);
        assertThat(response).as(command).endsWith("9000");
        return response.substring(0, response.length() - 4);
    }

    /** Selects by a path from the MF, and returns the FCP. */
    String select(String path) {
        return ok("00A40804" + lv(path));
    }

    String authenticate(String p2, String data) {
        return send("008800" + p2 + lv(data));
    }

    String aka(Challenge challenge) {
        return authenticate("81", lv(challenge.rand()) + lv(challenge.autn()));
    }

    String bootstrap(Challenge challenge) {
        return authenticate("84", "DD" + lv(challenge.rand()) + lv(challenge.autn()));
    }

    /** An AUTHENTICATE with the odd instruction code whose data and response each fit in one block. */
    String authenticateOdd(String p2, String data) {
        assertThat(send("008980" + p2 + lv(data))).isEqualTo("62F3");
        return send("0089A0" + p2 + "00");
    }

    String deriveLocalKey(KeyIdentifier id, String counterLimit, String mac) {
        return authenticateOdd("86", tlv("73", "800101" + tlv("81", counterLimit) + tlv("82", mac) + keyId(id)));
    }

    String checkLocalKey(KeyIdentifier id) {
        return authenticateOdd("86", tlv("73", "800102" + keyId(id)));
    }

    /** For values of up to 255 bytes. */
    static String tlv(String tag, String value) {
        return tag + (bytes(value).length > 127 ? "81" : "") + lv(value);
    }

    private static String keyId(KeyIdentifier id) {
        return tlv(
                "A0",
                "83" + lv(id.nafId()) + "84" + lv(id.terminalId()) + "85" + lv(id.terminalApplication()) + "86"
                        + lv(id.uiccApplication()) + "87" + lv(id.randx()));
    }
}
