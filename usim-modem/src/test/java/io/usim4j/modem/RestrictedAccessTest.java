package io.usim4j.modem;

import static io.usim4j.modem.Links.IMSI;
import static io.usim4j.modem.Links.fails;
import static io.usim4j.modem.Links.send;
import static io.usim4j.testkit.ModemHabit.NO_CHANNELS;
import static io.usim4j.testkit.ModemHabit.NO_CSIM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.RecordFile;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A modem that has only +CRSM (TS 27.007 8.18). */
class RestrictedAccessTest {
    private static final String PROBE = "AT+CRSM=192,28589,0,0,0,,\"7FFF\"";
    private static final String FCP = "62178202412183026FAD8A01058B036F060A80020004880118";

    private final SoftwareCard card = SoftwareCard.create();
    private final SoftwareModem modem = SoftwareModem.start(card, NO_CSIM, NO_CHANNELS);

    @ParameterizedTest
    @EnumSource(
            names = {
                "NO_CMEE",
                "UNQUOTED_VALUES",
                "UNSOLICITED_LINES",
                "CRSM_ANSWERS_AS_SIM",
                "CRSM_REFUSES_DIRECTORIES",
                "CRSM_PATH_BEGINS_WITH_MF",
                "CRSM_IGNORES_PATH"
            })
    void readsAndUpdatesFiles(ModemHabit habit) {
        modem.setHabit(habit, true);
        Bytes record = Bytes.filled(176, 0x0D);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            RecordFile sms = usim.application().recordFile(FilePath.ADF.child(0x6F3C));
            sms.update(2, record);
            usim.application().transparentFile(FilePath.ADF.child(0x6F7B)).update(3, Bytes.fromHex("62F220"));

            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertThat(usim.application()
                            .transparentFile(FilePath.MF.child(0x2FE2))
                            .read()
                            .toArray())
                    .isEqualTo(card.files().read("MF/EF_ICCID"));
            assertThat(sms.readUsed(Bytes.of(0))).containsOnlyKeys(2).containsValue(record);
            assertThat(usim.application().find(FilePath.ADF.child(0x6F00))).isEmpty();
        }
        assertThat(Bytes.of(card.files().read("USIM/EF_FPLMN")).slice(3, 6)).hasToString("62F220");
    }

    @Test
    void theTransportsOwnCommandsTakeThisWayToo() {
        try (Usim usim = Usim.attach(Links.to(modem).open())) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertThat(usim.pin().isEnabled()).isFalse();
            assertThat(usim.pin().status().triesLeft()).isEmpty();
        }
    }

    @Test
    void thePathIsGiven() {
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            modem.clearLines();
            usim.read(UsimFiles.IMSI);

            assertThat(modem.lines())
                    .containsExactly("AT+CRSM=192,28423,0,0,0,,\"7FFF\"", "AT+CRSM=176,28423,0,0,9,,\"7FFF\"");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_CMEE", "CRSM_REFUSES_DIRECTORIES", "CRSM_PATH_BEGINS_WITH_MF"})
    void storesAMessageOfSeveralBlocks(ModemHabit habit) {
        modem.setHabit(habit, true);
        Bytes message = Bytes.concat(Bytes.filled(500, 0x5A), Bytes.filled(400, 0x33));
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            MessageId stored = usim.mms().store(message, MessageStatus.received());

            assertThat(usim.mms().read(stored)).isEqualTo(message);
        }
    }

    @Test
    void whatItCannotCarryIsRefusedByName() {
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThatThrownBy(() -> Links.assertAuthenticates(usim, card))
                    .isInstanceOf(ServiceNotAvailableException.class)
                    .hasMessageContaining("This modem has only +CRSM, which cannot carry AUTHENTICATE");
            assertThatThrownBy(() -> usim.pin().enable(Secret.of("1234"))).hasMessageContaining("only +CRSM");
            assertThatThrownBy(usim::openIsim).hasMessageContainingAll("ISIM", "only +CRSM");
        }
    }

    @Test
    void aBootstrapThatCannotRunLeavesTheLastOneOnTheCard() {
        Usim.open(card::transmit).gba().bootstrap(InProcess.bsf(card));
        byte[] before = card.files().read("USIM/EF_GBABP");
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThatThrownBy(() -> usim.gba().bootstrap(InProcess.bsf(card))).hasMessageContaining("only +CRSM");
        }
        assertThat(card.files().read("USIM/EF_GBABP")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"+CLCK: 0, false", "'+CLCK: 1,1', true", "+CLCK: ?, true"})
    void withoutTheAdfsFcpTheModemIsAskedAboutThePin(String answer, boolean enabled) {
        modem.setHabit(ModemHabit.CRSM_ANSWERS_AS_SIM, true);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            modem.answerNext("AT+CLCK=\"SC\",2", answer, "OK");

            assertThat(usim.pin().isEnabled()).isEqualTo(enabled);
        }
    }

    @ParameterizedTest
    @CsvSource({"NO_CMEE, MF/6F7B", "CRSM_IGNORES_PATH, MF/7F20/6F7B", "CRSM_IGNORES_PATH, ADF/2FE2"})
    void aNamesakeIsNotTakenForTheFile(ModemHabit habit, String path) {
        modem.setHabit(habit, true);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            assertThatThrownBy(() -> usim.application()
                            .transparentFile(FilePath.parse(path))
                            .read())
                    .hasMessageContaining("6A81");
        }
    }

    @Test
    void anotherUsimIsNotTakenForTheModems() {
        Bytes other = Bytes.concat(Application.USIM, Bytes.filled(9, 0x11));

        assertThatThrownBy(() -> Usim.builder(Links.to(modem).open()).aid(other).open())
                .isInstanceOf(ServiceNotAvailableException.class);
    }

    @Test
    void chosenByTheCallerItIsAllThatIsSent() {
        SoftwareModem full = SoftwareModem.start(card);
        try (Usim usim = Usim.open(Links.to(full).access(Modem.Access.CRSM).open())) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
        }
        assertThat(full.lines()).allMatch(line -> line.matches("AT(E0|\\+CMEE=1|\\+CRSM=.*)?"));
    }

    @Test
    void aModemWithNothingSaysSo() {
        modem.setHabit(ModemHabit.NO_CRSM, true);

        assertThat(fails(Reason.FAILED, () -> Usim.open(Links.to(modem).open())))
                .hasMessageContaining("The modem refused +CCHO, +CSIM and +CRSM (ERROR)");
    }

    @Test
    void aModemThatRunsNoUsimSaysSo() {
        SoftwareCard sim = SoftwareCard.builder().habits(Habit.GSM_ONLY).build();
        Transport transport =
                Links.to(SoftwareModem.start(sim, NO_CSIM, NO_CHANNELS)).open();

        assertThatThrownBy(() -> Isim.open(transport)).hasMessageContaining("is not running a USIM");
    }

    @Test
    void theWholeAidForCchoIsFoundThroughIt() {
        SoftwareModem picky = SoftwareModem.start(card, NO_CSIM, ModemHabit.CCHO_REFUSES_PARTIAL_AID);
        try (Usim usim = Usim.open(Links.to(picky).open())) {
            Links.assertAuthenticates(usim, card);
        }
    }

    @Test
    void anUpdateThatIsNotAnsweredIsNotRepeated() {
        modem.dropNextAnswer("+CRSM=214");
        try (Usim usim = Usim.open(Links.to(modem).timeout(Links.SHORT).open())) {
            fails(
                    Reason.TIMEOUT,
                    () -> usim.application()
                            .transparentFile(FilePath.ADF.child(0x6F7B))
                            .update(0, Bytes.fromHex("62F220")));
        }
        assertThat(modem.lines()).filteredOn(line -> line.contains("=214")).hasSize(1);
    }

    private static Transport withAdSelected(ScriptedModem script) throws IOException {
        Transport transport = script.modem().access(Modem.Access.CRSM).open();
        send(transport, "00A4080C047FFF6FAD");
        return transport;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+CRSM: 144,0,\"00000002\" | 000000029000",
                "+CRSM:144, 0, 0000ff02 | 0000FF029000",
                "+CRSM: 145,015,\"00000002\" | 00000002910F",
                "+CRSM: 159,4,\"00000002\" | 000000029000",
                "+CRSM: 105,130 | 6982",
                "+CRSM: 105,130,\"\" | 6982",
                "+CRSM: 105,130, | 6982",
                "+CRSM: 152,4 | 6982",
                "+CRSM: 148,4,\"\" | 6A82"
            })
    void readsEveryFormOfAnswer(String answer, String response) throws IOException {
        ScriptedModem script = new ScriptedModem()
                .gives(PROBE, "+CRSM: 144,0," + FCP)
                .gives(PROBE, "+CRSM: 144,0," + FCP)
                .gives("AT+CRSM=176,28589,0,0,4,,\"7FFF\"", answer);
        try (Transport transport = withAdSelected(script)) {
            assertThat(send(transport, "00B0000004")).isEqualTo(response);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"+CRSM: 144", "+CRSM: 400,0", "+CRSM: 144,0,\"000\"", "+CRSM: 144,0,\"00"})
    void refusesAGarbledAnswer(String answer) throws IOException {
        ScriptedModem script = new ScriptedModem()
                .gives(PROBE, "+CRSM: 144,0," + FCP)
                .gives(PROBE, "+CRSM: 144,0," + FCP)
                .gives("AT+CRSM=176,28589,0,0,4,,\"7FFF\"", answer);
        try (Transport transport = withAdSelected(script)) {
            assertThat(fails(Reason.FAILED, () -> send(transport, "00B0000004")))
                    .hasMessageContaining("garbled");
        }
    }

    @ParameterizedTest
    @CsvSource({"'108,25', 25", "'97,25', 25", "'159,25', 25", "'103,0', 255"})
    void asksAgainForAnFcpWithTheLengthThatIsWanted(String status, int p3) throws IOException {
        ScriptedModem script = new ScriptedModem();
        for (int i = 0; i < 2; i++) {
            script.gives(PROBE, "+CRSM: " + status).gives(PROBE.replace("0,,", p3 + ",,"), "+CRSM: 144,0," + FCP);
        }
        try (Transport transport = script.modem().access(Modem.Access.CRSM).open()) {
            assertThat(send(transport, "00A40804047FFF6FAD")).isEqualTo(FCP + "9000");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 15})
    void findsTheOnlyLengthThatAModemTakes(int p3) throws IOException {
        String line = PROBE.replace("0,,", p3 + ",,");
        ScriptedModem script =
                new ScriptedModem().gives(line, "+CRSM: 144,0," + FCP).gives(line, "+CRSM: 144,0," + FCP);
        try (Transport transport = script.modem().access(Modem.Access.CRSM).open()) {
            assertThat(send(transport, "00A40804047FFF6FAD")).isEqualTo(FCP + "9000");
        }
    }

    /** TS 51.011 9.2.1: a cyclic file of five records of three bytes. */
    @Test
    void aSimsDescriptionBecomesAnFcp() {
        assertThat(SimResponses.asFcp(Bytes.fromHex("0000000F6F39044011104401020303")))
                .hasToString("62148205462100030583026F398A01058002000F8800");
    }
}
