package io.usim4j.apdu;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Dialogue;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.smartcardio.CommandAPDU;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every shape of answer, with the bytes that were reported from real cards and readers. */
class ExchangeTest {
    private static final String FCP = "62178202412183026F078A01058B036F060A80020009880138";
    private static final Command SELECT =
            Instruction.SELECT.command(0, 4).withData(hex("6F07")).expectingData();

    private static Response run(Command command, int channel, Dialogue dialogue) {
        Response response = command.sendTo(dialogue, channel);
        dialogue.assertEnded();
        return response;
    }

    private static Response response(String data, int status) {
        return new Response(hex(data), new StatusWord(status));
    }

    /** Some readers fetch the response themselves. */
    @Test
    void dataComesAfter61xxOrAtOnce() {
        assertThat(List.of(
                        run(SELECT, 0, Dialogue.t0("00A40004026F07", "6119", "00C0000019", FCP + "9000")),
                        run(SELECT, 0, Dialogue.t0("00A40004026F07", FCP + "9000")),
                        run(SELECT, 0, Dialogue.t1("00A40004026F0700", FCP + "9000"))))
                .containsOnly(response(FCP, 0x9000));
    }

    @Test
    void piecesAreJoined() {
        assertThat(run(
                        SELECT,
                        0,
                        Dialogue.t0("00A40004026F07", "6102", "00C0000002", "01026101", "00C0000001", "039000")))
                .isEqualTo(response("010203", 0x9000));
    }

    /** Reported of a Galaxy S4 (seek-for-android/pool issue 77). */
    @Test
    void aFailedFetchIsALostResponseAndNothingIsRepeated() {
        Dialogue card = Dialogue.t0("00A40004026F07", "6101", "00C0000001", "6F00");

        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> SELECT.sendTo(card, 0))
                .withMessageContainingAll("accepted", "lost", "6F00")
                .returns(LinkException.Reason.RESPONSE_LOST, LinkException::reason);
    }

    /** Reported of a commercial UICC (onomondo-uicc issue 167). */
    @Test
    void wrongLeIsResentOnce() {
        Command status = Instruction.STATUS.command(0, 0).expectingData();
        String data = "AB".repeat(43);

        assertThat(run(status, 0, Dialogue.t0("80F2000000", "6C2B", "80F200002B", data + "9000")))
                .isEqualTo(response(data, 0x9000));
        assertThat(run(status, 0, Dialogue.t0("80F2000000", "6C2B", "80F200002B", "6C2A")))
                .isEqualTo(response("", 0x6C2A));
    }

    /** Reported to pySim (commit f1609424). */
    @Test
    void aWarningCanHideDataAndItsFetchCanDrawWrongLe() {
        String data = "CD".repeat(255);
        Dialogue card = Dialogue.t0("01A40004026F07", "6310", "01C0000000", "6CFF", "01C00000FF", data + "9000");

        assertThat(run(SELECT, 1, card)).isEqualTo(response(data, 0x6310));
    }

    /** 63Cx is a warning, but VERIFY has no response. */
    @Test
    void thePinCounterHidesNothing() {
        assertThat(run(Instruction.VERIFY_PIN.command(0, 0x0A), 0, Dialogue.t0("0020000A00", "63C3"))
                        .status()
                        .counter())
                .hasValue(3);
    }

    /** TS 102 221 10.2.1.1. */
    @Test
    void aPendingProactiveCommandIsSuccess() {
        Response response =
                run(Instruction.READ_BINARY.command(0, 0).expecting(4), 0, Dialogue.t0("00B0000004", "00000002910F"));

        assertThat(response.data()).isEqualTo(hex("00000002"));
        assertThat(response.status().isSuccess()).isTrue();
        assertThat(response.status().proactiveCommandLength()).hasValue(15);
    }

    /** A strict card refuses GET RESPONSE in class 8X. TS 102 221 10.1.1. */
    @ParameterizedTest
    @CsvSource({"0, 80, 00", "3, 83, 03", "4, C0, 40", "19, CF, 4F"})
    void theFetchIsInterindustryOnEveryChannel(int channel, String proprietary, String interindustry) {
        Command retrieve =
                Instruction.RETRIEVE_DATA.command(0, 0x80).withData(hex("81")).expectingData();
        Dialogue card = Dialogue.t0(proprietary + "CB00800181", "6102", interindustry + "C0000002", "81009000");

        assertThat(run(retrieve, channel, card)).isEqualTo(response("8100", 0x9000));
    }

    /** TS 102 221 7.3.1.1.5.2: 6Cxx never answers such a command itself, so it has run. */
    @Test
    void aCommandWithDataIsNeverSentAgainAfterWrongLe() {
        assertThat(List.of(
                        run(SELECT, 0, Dialogue.t0("00A40004026F07", "6C19", "00C0000019", FCP + "9000")),
                        run(SELECT, 0, Dialogue.t1("00A40004026F0700", "6C19", "00C0000019", FCP + "9000"))))
                .containsOnly(response(FCP, 0x9000));
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> SELECT.sendTo(Dialogue.t1("00A40004026F0700", "6C19", "00C0000019", "6985"), 0))
                .returns(LinkException.Reason.RESPONSE_LOST, LinkException::reason);
    }

    @Test
    void norIsOneThatHadNoLe() {
        assertThat(List.of(
                        run(
                                Instruction.UPDATE_BINARY.command(0, 0).withData(hex("01")),
                                0,
                                Dialogue.t0("00D600000101", "6C01")),
                        run(Instruction.VERIFY_PIN.command(0, 1), 0, Dialogue.t0("0020000100", "6C01"))))
                .containsOnly(response("", 0x6C01));
    }

    @Test
    void onlyACommandWithDataBothWaysOnT0CanHideData() {
        Command search =
                Instruction.SEARCH_RECORD.command(1, 4).withData(hex("FF")).expectingData();
        Command update = Instruction.UPDATE_BINARY.command(0, 0).withData(hex("01"));

        run(SELECT, 0, Dialogue.t1("00A40004026F0700", "6283"));
        run(SELECT, 0, Dialogue.t0("00A40004026F07", "9000"));
        run(SELECT, 0, Dialogue.t0("00A40004026F07", FCP + "6283"));
        run(update, 0, Dialogue.t0("00D600000101", "63C1"));
        run(Instruction.READ_BINARY.command(0, 0).expecting(1), 0, Dialogue.t0("00B0000001", "6282"));
        run(search, 0, Dialogue.t0("00A2010401FF", "6282"));
        assertThat(run(
                        SELECT,
                        0,
                        Dialogue.t0("00A40004026F07", "6282", "00C0000000", "016101", "00C0000001", "026200")))
                .isEqualTo(response("0102", 0x6282));
        assertThat(run(search, 0, Dialogue.t0("00A2010401FF", "910F", "00C0000000", "019000")))
                .isEqualTo(response("01", 0x910F));
    }

    @Test
    void aResponseMayHave64KiB() {
        int[] left = {256};
        Transport card = command -> hex(command[1] == (byte) 0xC0
                        ? "AA".repeat(256) + (--left[0] > 0 ? "6100" : "9000")
                        : "6100")
                .toArray();
        assertThat(SELECT.sendTo(card, 0).data().length()).isEqualTo(65_536);

        left[0] = 257;
        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> SELECT.sendTo(card, 0));
    }

    @Test
    void anAnswerThatNeverEndsIsRefused() {
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> SELECT.sendTo(command -> hex("AA6101").toArray(), 0));
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> SELECT.sendTo(command -> hex("6101").toArray(), 0));
    }

    @Test
    void whateverATransportDoesIsALinkFailure() {
        List<Transport> broken = List.of(
                command -> new byte[1],
                command -> null,
                command -> {
                    throw new IOException("unplugged");
                },
                command -> {
                    throw new IllegalStateException();
                });

        assertThat(broken)
                .allSatisfy(transport ->
                        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> SELECT.sendTo(transport, 0)));
    }

    @Test
    void aPinIsWipedFromTheFrame() {
        List<byte[]> frames = new ArrayList<>();
        Command verify = Instruction.VERIFY_PIN.command(0, 1).withData(Secret.of("12345678"));
        verify.sendTo(
                command -> {
                    frames.add(command);
                    return hex("9000").toArray();
                },
                0);

        assertThat(frames.get(0)).containsOnly(0);
        assertThat(verify).hasToString("VERIFY PIN 00200001");
    }

    @Property(tries = 300, seed = "1")
    void encodingAgreesWithTheJdk(@ForAll @Size(max = 255) byte[] data, @ForAll @IntRange(max = 256) int le) {
        Command command = Command.of(0x80, 0xCB, 1, 2).withData(Bytes.of(data));

        assertThat((le == 0 ? command : command.expecting(le)).encode().toArray())
                .isEqualTo(new CommandAPDU(0x80, 0xCB, 1, 2, data, le).getBytes());
    }
}
