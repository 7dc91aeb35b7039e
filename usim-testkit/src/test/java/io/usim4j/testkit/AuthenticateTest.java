package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static io.usim4j.testkit.Terminal.bytes;
import static io.usim4j.testkit.Terminal.hex;
import static io.usim4j.testkit.Terminal.lv;
import static io.usim4j.testkit.Terminal.text;
import static io.usim4j.testkit.Terminal.tlv;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conditions and side effects of AUTHENTICATE (TS 31.102 7.1). {@link VectorsTest} has the arithmetic. */
class AuthenticateTest {
    private static final Row SET = Vectors.row("milenage", "set", "3");
    private static final String UA = "0100000002";

    private static Map<String, String> osmoAucGen(String... more) {
        List<String> arguments = new ArrayList<>(
                List.of("-3", "-a", "MILENAGE", "-k", SET.text("k"), "-o", SET.text("opc"), "-r", SET.text("rand")));
        arguments.addAll(List.of(more));
        return Prerequisites.run("osmo-auc-gen", arguments.toArray(String[]::new))
                .lines()
                .map(line -> line.toUpperCase(Locale.ROOT).split(":\t", -1))
                .filter(cells -> cells.length == 2)
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1].strip()));
    }

    private static String derive(Terminal terminal, String naf) {
        return terminal.authenticate(
                "84",
                "DE" + lv(text(naf) + UA) + lv(text(terminal.card.network().impi())));
    }

    /** Bootstraps, and writes the B-TID as a terminal must. */
    private static String bootstrap(Terminal terminal, TestBsf bsf) {
        Challenge challenge = bsf.challenge(terminal.card.network().impi());
        terminal.bootstrap(challenge);
        String btid = bsf.answer(challenge.rand(), challenge.res()).btid();
        terminal.select("7FFF6FD6");
        terminal.ok("00D60011" + lv(lv(text(btid))));
        return btid;
    }

    private static KeyIdentifier keyId(int randx) {
        return KeyIdentifier.of(
                bytes(text("kc") + UA), bytes("01"), bytes("02"), bytes("03"), new byte[] {(byte) randx});
    }

    @Test
    void agreesWithOsmoAucGenInBothDirections() {
        Terminal terminal = Terminal.on(SoftwareCard.builder().k(SET.bytes("k")).opc(SET.bytes("opc")));
        Map<String, String> vector = osmoAucGen("-s", "4128");
        String challenge = lv(vector.get("RAND")) + lv(vector.get("AUTN"));
        assertThat(terminal.authenticate("81", challenge))
                .isEqualTo("DB" + lv(vector.get("RES")) + lv(vector.get("CK")) + lv(vector.get("IK"))
                        + lv(vector.get("KC")) + "9000");

        Map<String, String> fresh =
                osmoAucGen("-A", terminal.authenticate("81", challenge).substring(4, 32));
        assertThat(fresh).containsEntry("SQN.MS", "4128");
        assertThat(terminal.authenticate("81", lv(fresh.get("RAND")) + lv(fresh.get("AUTN"))))
                .startsWith("DB");
    }

    @Test
    void needsTheApplicationItsDirectoryAndThePin() {
        Terminal terminal = new Terminal(SoftwareCard.builder().pin("1234").build());
        Challenge challenge = terminal.card.network().challenge();
        assertThat(terminal.aka(challenge)).isEqualTo("6985");
        terminal.ok(Terminal.SELECT_USIM);
        assertThat(terminal.aka(challenge)).isEqualTo("6982");
        terminal.ok("0020000108 31323334FFFFFFFF");
        terminal.select("7F10");
        assertThat(terminal.aka(challenge)).isEqualTo("6985");
        terminal.select("7FFF5F3A");

        assertThat(terminal.authenticate("81", lv(challenge.rand()) + lv(new byte[16])))
                .isEqualTo("9862");
        assertThat(terminal.authenticate("81", lv(challenge.rand()))).isIn("6700", "6A80");
        assertThat(terminal.aka(challenge)).startsWith("DB08");
    }

    @ParameterizedTest
    @CsvSource({"38,00880080", "64,00880082", "68,00880084", "69,00898085", "76,00898086"})
    void contextNeedsItsService(int service, String header) {
        String data = header.endsWith("82") ? "0D 0400060730 0101 050000000000" : "02 5300";
        play(SoftwareCard.builder().withoutServices(service), header + data + "> 9864");
    }

    @Test
    void voiceGroupMustBeListedAndKeyKnown() {
        play("""
                008800820D 0400000180 0102 050000000000 > 6112 # VBS group 12
                008800820D 0400000190 0102 050000000000 > 6A88 # but it is no VGCS group
                008800820D 0400000180 0103 050000000000 > 6A88
                """);
    }

    @Test
    void ksComesFromABootstrapAndNotFromTheFile() {
        Terminal terminal = Terminal.onDefaultCard();
        terminal.select("7FFF6FD6");
        terminal.ok("00D60000" + lv(lv(new byte[16])));
        assertThat(derive(terminal, "naf")).isEqualTo("6985");

        Challenge challenge = terminal.card.network().gbaUChallenge();
        terminal.bootstrap(challenge);
        assertThat(terminal.ok("00B0000011")).isEqualTo(lv(challenge.rand()));
        String key = derive(terminal, "naf");
        terminal.ok("00D6000002 FFFF");
        assertThat(derive(terminal, "naf")).isEqualTo(key).startsWith("DB20");
    }

    @Test
    void nafListReplacesTheLeastRecentlyUsed() {
        Terminal terminal = Terminal.onDefaultCard();
        String btid = bootstrap(terminal, TestBsf.create(terminal.card));
        List.of("a", "b", "c", "d", "a", "e", "f").forEach(naf -> derive(terminal, naf));

        assertThat(terminal.card.files().records("USIM/EF_GBANL"))
                .zipSatisfy(
                        List.of("a", "e", "f", "d"),
                        (record, naf) -> assertThat(hex(record))
                                .startsWith(tlv("80", text(naf) + UA) + tlv("81", text(btid)) + "FF"));
    }

    @Test
    void localKeysFollowPolicyMacAndLeastRecentUse() {
        Terminal terminal =
                Terminal.on(SoftwareCard.builder().localKeyCapacity(2).localKeyPolicy(id -> id.randx()[0] != 9));
        TestBsf bsf = TestBsf.create(terminal.card);
        String btid = bootstrap(terminal, bsf);
        IntFunction<String> establish = randx -> {
            TestKeyCenter.Grant grant = TestKeyCenter.create(bsf)
                    .request(btid, terminal.card.files().read("MF/2FE2"), keyId(randx));
            return terminal.deriveLocalKey(keyId(randx), hex(grant.counterLimit()), hex(grant.requestMac()));
        };
        assertThat(establish.apply(1)).isEqualTo("6A88");
        derive(terminal, "kc");
        assertThat(establish.apply(9)).isEqualTo("6985");
        assertThat(terminal.deriveLocalKey(keyId(1), "00", "00")).isEqualTo("9862");

        establish.apply(1);
        establish.apply(2);
        assertThat(terminal.checkLocalKey(keyId(1))).isEqualTo("73038001DB9000");
        establish.apply(3);
        assertThat(terminal.checkLocalKey(keyId(2))).isEqualTo("6A88");
        assertThat(terminal.card.localKeys()).containsExactly(keyId(1), keyId(3));
    }

    /** TS 102 221 11.1.16: 600 bytes of MIKEY go in, and 300 come out. */
    @Test
    void oddInstructionChainsBothWays() {
        SoftwareCard card = Terminal.onDefaultCard().card;
        card.mbms().answer(bytes("BB".repeat(300))).refuse(0x9865);
        play(card, """
                0089A08500                > 6985
                00898085FF 5382025901 %1$s > 63F1
                00890085FF 0000000000 %1$s > 63F1
                00894085FF AAAAAAAAAA %1$s > 63F1
                0089008601 00             > 6A86
                008900855F %2$s           > 62F3
                0089A08500                > 5382012DDB BB* 62F1
                0089608500                > 5382012DDB BB* 62F1
                0089208500                > 6C31
                0089208531                > %3$s 9000
                0089808504 530202AA       > 62F3
                0089A08500                > 9865
                """.formatted("AA".repeat(250), "AA".repeat(95), "BB".repeat(0x31)));

        assertThat(card.mbms().received()).containsExactly(bytes("AA".repeat(600)), bytes("AA"));
    }

    @Test
    void deletionsActOnTheKeyFiles() {
        Terminal terminal = Terminal.onDefaultCard();
        String btid = bootstrap(terminal, TestBsf.create(terminal.card));
        derive(terminal, "bmsc");
        String muk = tlv("A0", tlv("80", text(btid)) + tlv("82", text("bmsc")));
        CardStorage files = terminal.card.files();
        files.writeRecord("USIM/EF_MSK", 2, bytes("00F110 01 00070001 00000005"));
        files.writeRecord("USIM/EF_MUK", 1, bytes(muk + "810400000001"));

        assertThat(terminal.authenticateOdd("85", "5306 03 00F110 0008")).isEqualTo("6A88");
        assertThat(terminal.authenticateOdd("85", "5306 03 00F110 0007")).isEqualTo("5301DB9000");
        assertThat(terminal.authenticateOdd("85", tlv("53", "04" + muk))).isEqualTo("5301DB9000");
        assertThat(List.of(
                        files.record("USIM/EF_MSK", 2),
                        files.record("USIM/EF_MUK", 1),
                        files.record("USIM/EF_GBANL", 1),
                        files.read("USIM/EF_GBABP")))
                .allSatisfy(content -> assertThat(content).containsOnly(0xFF));
        assertThat(derive(terminal, "bmsc")).isEqualTo("6985");
    }

    /** TS 31.102 7.5.2.1, with the null scheme. */
    @Test
    void getIdentityGivesTheSuci() {
        play("""
                8078000100 > 6C0F
                807800010F > A10D 01 00F110 F0FF 00 00 1032547698 9000
                8078000200 > 6985
                """);
    }
}
