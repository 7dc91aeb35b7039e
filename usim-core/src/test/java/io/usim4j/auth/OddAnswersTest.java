package io.usim4j.auth;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.CardRefusedException.Reason;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** AUTHENTICATE behind transports and cards that answer oddly, and for middleware that only passes bytes on. */
class OddAnswersTest {
    private static final Bytes FIELD = Bytes.filled(16, 1);

    private final SoftwareCard card = SoftwareCard.create();
    private final Usim usim = Usim.open(card::transmit);

    /** Lets the command run, and gives this status word in place of its 61xx. */
    private void commandDraws(int ins, String status) {
        card.intercept((command, real) -> {
            byte[] response = real.apply(command);
            return command[1] == (byte) ins ? hex(status).toArray() : response;
        });
    }

    @Test
    void aTransportsOwnGetResponseWithTheWrongLeRunsNothingTwice() {
        card.intercept((command, real) -> {
            byte[] response = real.apply(command);
            return command[1] == (byte) 0x88 ? real.apply(hex("00C0000000").toArray()) : response;
        });
        card.clearExchanges();
        Bench.assertAkaWorks(usim, card);

        assertThat(card.exchanges())
                .extracting(exchange -> exchange.commandHex().substring(0, 4))
                .containsExactly("80F2", "0088", "00C0");
        assertThat(card.exchanges().get(1).responseHex()).isEqualTo("6C35");
    }

    /** TS 31.102 7.3.2 allows AUTHENTICATE these warnings. */
    @ParameterizedTest
    @CsvSource({"6200", "63C1"})
    void aResultThatComesWithAHarmlessWarningIsAResult(String warning) {
        commandDraws(0x88, warning);
        Bench.assertAkaWorks(usim, card);

        card.answerNext("00B0", "080910101032547698 6200");
        assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("001010123456789");
        card.answerNext("00B2", "FF".repeat(30) + "6200");
        assertThat(usim.application().recordFile(UsimFiles.ADN.path()).read(1).isBlank())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"6200, 6985, 6200", "6281, '', 6281", "6200, DB6281, 6281", "6200, DB6F00, 6200"})
    void oneWithoutDataOrInDoubtIsNot(String first, String fetched, String reported) {
        commandDraws(0x88, first);
        if (!fetched.isEmpty()) {
            card.answerNext("00C0", fetched);
        }

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> Bench.assertAkaWorks(usim, card))
                .withMessageContaining(reported);
    }

    @ParameterizedTest
    @CsvSource({"9862, INCORRECT_MAC", "6982, ACCESS_DENIED", "6A82, OTHER", "6984, OTHER", "9864, OTHER"})
    void aWrongMacHasAReasonOfItsOwn(String status, Reason reason) {
        card.answerNext("0088", status);

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.authenticate(AkaChallenge.of(FIELD, FIELD)))
                .returns(reason, CardRefusedException::reason);
    }

    /** TS 35.208 test set 1, in the coding of TS 31.102 7.1.2.1. */
    @Test
    void middlewarePassesBytesOnInOneCall() {
        Row set = Vectors.row("gba-u", "milenage_set", "1");
        Row gsm = Vectors.rows("gsm-milenage").get(0);
        Bytes data = hex("10" + set.text("rand") + "10" + set.text("autn"));

        assertThat(Bytes.of(usim.authenticate(SecurityContext.AKA, data).reveal()))
                .isEqualTo(hex("DB 08 A54211D5E3BA50BF 10 B40BA9A3C58B2A05BBF0D987B21BF8CB"
                        + "10 F769BCD751044604127672711C6D3441 08" + gsm.text("kc")));
        assertThat(usim.authenticate(SecurityContext.AKA, data).reveal()).startsWith(0xDC, 0x0E);
        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> usim.authenticate(
                        SecurityContext.AKA, AkaChallenge.of(FIELD, FIELD).data()))
                .returns(Reason.INCORRECT_MAC, CardRefusedException::reason);
    }

    @Test
    void whatItDoesNotUnderstandInAResponseIsPassedOnToo() {
        Challenge challenge = card.network().challenge();
        card.answerNext("0088", "DB0099 9000");
        card.mbms().answer(new byte[300]);

        assertThat(usim.authenticate(
                                SecurityContext.AKA,
                                AkaChallenge.of(challenge.rand(), challenge.autn())
                                        .data())
                        .reveal())
                .containsExactly(0xDB, 0x00, 0x99);
        assertThat(usim.authenticate(
                                SecurityContext.MBMS,
                                MskUpdate.of(Bytes.filled(600, 1)).data())
                        .length())
                .isEqualTo(305);
    }

    @Test
    void butNoCommandThatIsMalformedOrLacksItsService() {
        SoftwareCard plain = SoftwareCard.builder().withoutServices(38).build();
        Usim other = Usim.open(plain::transmit);

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> other.authenticate(SecurityContext.AKA, hex("1000")));
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> other.authenticate(
                        SecurityContext.GSM, GsmChallenge.of(FIELD).data()));
        assertThat(Bench.commands(plain, 0x88)).isEmpty();
    }
}
