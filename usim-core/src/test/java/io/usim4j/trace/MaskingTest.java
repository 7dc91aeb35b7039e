package io.usim4j.trace;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaskingTest {
    private static final String RAND = "23553CBE9637A89D218AE64DAE47BF35";
    private static final String AKA = "0088008122 10" + RAND + "1055F328B43577B9B94A9FFAC354DFAFB3";

    // TS 35.208 test set 1.
    private static final String RES = "A54211D5E3BA50BF";
    private static final String CK = "B40BA9A3C58B2A05BBF0D987B21BF8CB";
    private static final String IK = "F769BCD751044604127672711C6D3441";

    private static String stars(int bytes) {
        return "**".repeat(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0020", "0024", "0026", "0028", "002C", "A020", "4120"})
    void hidesTheDataOfEveryPinCommand(String start) {
        assertThat(Recordings.masked(start + "000108 34373131FFFFFFFF", "63C2"))
                .containsExactly("> " + start + "000108 " + stars(8), "< 63C2");
    }

    @Test
    void hidesResAndKeysButKeepsTheirLengths() {
        assertThat(Recordings.masked(AKA, "DB08" + RES + "10" + CK + "10" + IK + "9000"))
                .endsWith("< DB08" + stars(8) + "10" + stars(16) + "10" + stars(16) + " 9000");
    }

    @Test
    void followsAResponseAcrossSeveralFetches() {
        assertThat(Recordings.masked(
                        AKA,
                        "612C",
                        "00C0000006",
                        "DB08A54211D5 6126",
                        "00C0000000",
                        "6C26",
                        "00C0000026",
                        "E3BA50BF10" + CK + "10" + IK + "9000"))
                .contains(
                        "< DB08" + stars(4) + " 6126", "< " + stars(4) + "10" + stars(16) + "10" + stars(16) + " 9000");
    }

    @Test
    void keepsChannelsApart() {
        assertThat(Recordings.masked(AKA, "610A", "01A40804022FE2", "6102", "00C000000A", "DB08" + RES + "9000"))
                .endsWith("< DB08" + stars(8) + " 9000");
    }

    @Test
    void leavesAutsVisibleAsItIsSentToTheNetworkInClear() {
        assertThat(Recordings.masked(AKA, "DC0E000102030405060708090A0B0C0D 9000"))
                .endsWith("< DC0E000102030405060708090A0B0C0D 9000");
    }

    @Test
    void hidesSresAndKcOfBothGenerations() {
        assertThat(Recordings.masked("008800801110" + RAND, "0446F8416A08EAE4BE823AF9A08B 9000"))
                .endsWith("< 04" + stars(4) + "08" + stars(8) + " 9000");
        assertThat(Recordings.masked("A088000010" + RAND, "9F0C", "A0C000000C", "46F8416AEAE4BE823AF9A08B 9000"))
                .endsWith("< " + stars(12) + " 9000");
    }

    @Test
    void hidesAnMtkAndItsSalt() {
        assertThat(Recordings.masked("0089A08500", "5311DB" + CK + "9000")).endsWith("< 5311DB" + stars(16) + " 9000");
    }

    @Test
    void hidesAResponseThatItDoesNotUnderstand() {
        assertThat(Recordings.masked(AKA, CK + "9000")).endsWith("< " + stars(16) + " 9000");
        assertThat(Recordings.masked("00C0000010", CK + "9000")).endsWith("< " + stars(16) + " 9000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00A4080C047FFF6F08", "00A4080C047FFF6F09", "00A4080C067FFF5F3B4F20", "00A4080C047F206F20"})
    void hidesKeyFilesInBothDirections(String select) {
        assertThat(Recordings.masked(select, "9000", "00B0000002", "0102 9000", "00D6000002 0304", "9000"))
                .contains("< **** 9000", "> 00D6000002 ****");
    }

    @Test
    void hidesAFileThatItCannotIdentify() {
        assertThat(Recordings.masked("00B0000002", "0102 9000")).endsWith("< **** 9000");
        assertThat(Recordings.masked("00A4080C022FE2", "9000", "00B0880002", "0102 9000", "00B0000002", "0102 9000"))
                .endsWith("< **** 9000", "> 00B0000002", "< **** 9000");
    }

    @Test
    void aRefusedSelectionLeavesTheKeyFileCurrent() {
        assertThat(Recordings.masked("00A4080C047FFF6F08", "9000", "00A4000C026F07", "6A82", "00B0000001", "07 9000"))
                .endsWith("< ** 9000");
    }

    @Test
    void hidesAPseudonymButNotItsLengthOrABlankFile() {
        assertThat(Recordings.masked(
                        "00A4080C067FFF5F404F41",
                        "9000",
                        "00B0000004",
                        "FFFFFFFF 9000",
                        "00D6000006 0003326162FF",
                        "9000",
                        "00B0000204",
                        "326162FF 9000"))
                .contains("< FFFFFFFF 9000", "> 00D6000006 0003******FF", "< ******FF 9000");
    }

    @Test
    void showsOtherFiles() {
        assertThat(Recordings.masked("00A4080C047FFF6FAD", "9000", "00B0000004", "00000002 9000"))
                .endsWith("< 00000002 9000");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"T1", "RESPONSE_IN_PIECES", "WARNING_BEFORE_DATA", "PROACTIVE_PENDING", "READER_FETCHES_RESPONSE"})
    void noPinOrKeyOfASessionIsInTheTraceUnlessAskedFor(Habit habit) {
        for (boolean secrets : new boolean[] {false, true}) {
            SoftwareCard card =
                    SoftwareCard.builder().pin("47114711").habits(habit).build();
            Challenge challenge = card.network().challenge();
            String trace = Recordings.of(secrets ? Trace.text().withSecrets() : Trace.text(), card::transmit, usim -> {
                usim.pin().verify(Secret.of("47114711"));
                AkaChallenge.of(challenge.rand(), challenge.autn()).sendTo(usim.application());
            });

            // Pieces are 16 bytes long, so one half of each key lies within a line.
            for (byte[] secret :
                    List.of("47114711".getBytes(US_ASCII), challenge.res(), challenge.ck(), challenge.ik())) {
                String hex = Bytes.of(secret).toHex();
                assertThat(trace.contains(hex.substring(0, 8)) || trace.contains(hex.substring(hex.length() - 8)))
                        .as(trace)
                        .isEqualTo(secrets);
            }
        }
    }
}
