package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw commands go where their caller has led them, and mislead neither each other nor the typed calls. */
class RawCommandTest {
    private static final String WRITE = "00D60000 62F220";

    private final SoftwareCard card = SoftwareCard.create();
    private final Usim usim = Bench.dedicated(card);
    private final Application application = usim.application();

    private static Command command(String text) {
        Bytes bytes = hex(text);
        return Command.of(bytes.get(0), bytes.get(1), bytes.get(2), bytes.get(3))
                .withData(bytes.slice(4));
    }

    private static String send(Application to, String text) {
        return to.send(command(text)).status().toString();
    }

    private boolean isWritten(String path) {
        return card.files().read(path)[0] == 0x62;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCallersOwnSelectionStands(boolean dedicated) {
        Application raw = dedicated ? application : Usim.open(card::transmit).application();
        Response record = raw.procedure(() -> {
            List.of("00A4000C 3F00", "00A4000C 7F10", "00A4000C 6F3A").forEach(select -> send(raw, select));
            send(raw, "80CA0000");
            send(raw, "00DC0104" + "07".repeat(30));
            return raw.send(command("00B20104").expecting(30));
        });

        assertThat(record.data()).isEqualTo(Bytes.filled(30, 7));
        assertThat(card.files().record("MF/7F10/6F3A", 1)).containsOnly(7);
    }

    @Test
    void aRawWriteNeverReachesTheFileThatAnotherProgramSelected() {
        Application shared = Usim.open(card::transmit).application();
        send(shared, "00A4000C 6F7B");
        card.transmitHex("00A4000C026F7E");

        assertThat(send(shared, WRITE)).isEqualTo("6986");
        assertThat(shared.procedure(() -> send(shared, "80F2000C") + send(shared, WRITE)))
                .isEqualTo("90006986");
        assertThat(isWritten("USIM/6F7E")).isFalse();
    }

    @Test
    void aCommandThatNeedsNoFileCostsOneStatus() {
        Application shared = Usim.open(card::transmit).application();
        card.clearExchanges();
        send(shared, "80F2000C");
        send(shared, "00200001");
        assertThat(card.exchanges()).hasSize(4);

        card.transmitHex("00A4040C07A0000000871004");
        assertThat(shared.send(command("80F20001").expecting(18)).data().toHex())
                .contains("A0000000871002");
    }

    @Test
    void itReachesTheFileThatTheLibrarySelectedInTheApplication() {
        application.describe(UsimFiles.FPLMN.path());
        assertThat(send(application, WRITE)).isEqualTo("9000");
        assertThat(isWritten("USIM/6F7B")).isTrue();

        application.describe(FilePath.parse("MF/2F05"));
        assertThat(send(application, WRITE)).isEqualTo("6986");
    }

    @Test
    void afterAFailedSelectNothingIsWritten() {
        send(application, "00A4000C 6F7B");
        assertThat(send(application, "00A4000C 6FFE")).isEqualTo("6A82");
        assertThat(send(application, "80CA0000")).isEqualTo("6D00");
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> send(application, "00040000"));

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> send(application, WRITE))
                .withMessage("UPDATE BINARY was not sent: the card has not confirmed which file is selected");
        assertThat(application.send(command("00B00000").expecting(1)).data()).isEqualTo(hex("FF"));
        assertThat(isWritten("USIM/6F7B")).isFalse();
    }

    @Test
    void norInAnApplicationThatIsOnlyPresumed() {
        Application attached = Usim.attach(
                        Transport.dedicated(command -> command[1] == (byte) 0xF2 || command[3] == 0x04
                                ? hex("6D00").toArray()
                                : card.transmit(command)))
                .application();
        assertThat(send(attached, "00A4000C 6F7B")).isEqualTo("9000");

        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> send(attached, WRITE));
        send(attached, "00A4040C A0000000871002");
        send(attached, "00A4000C 6F7B");
        assertThat(send(attached, WRITE)).isEqualTo("9000");
    }

    /** EF_LOCI has the short identifier 0B, and EF_ECC has 01. */
    @ParameterizedTest
    @ValueSource(strings = {"00A4000C 6F7E", "00A4040C A0000000871004", "00D68B00 00", "00A2010C 11", "00440000 6F7E"})
    void aTypedWriteIsNotMisledByARawCommand(String raw) {
        application.adm1().verify(Secret.of("88888888"));
        TransparentFile fplmn = application.transparentFile(UsimFiles.FPLMN.path());
        fplmn.read();
        send(application, raw);
        fplmn.update(0, hex("62F220"));

        assertThat(isWritten("USIM/6F7B")).isTrue();
        assertThat(isWritten("USIM/6F7E")).isFalse();
    }

    @Test
    void norByOneThatNamesAnotherApplicationsChannel() {
        Isim isim = usim.openIsim();
        TransparentFile ad = isim.application().transparentFile(UsimFiles.AD.path());
        Bytes content = ad.read();
        send(application, "01A4000C 6F02");

        assertThat(ad.read()).isEqualTo(content);
    }

    @Test
    void aTypedAuthenticateEntersItsApplicationAgain() {
        send(application, "00A4000C 3F00");
        Bench.assertAkaWorks(usim, card);
    }

    @Test
    void selectingTheSameApplicationRawIsNotUndone() {
        send(application, "00A4040C A0000000871002");
        send(application, "00200081 35363738FFFFFFFF");

        usim.files().erase(UsimFiles.FDN, 1);
        assertThat(Bench.commands(card, 0xDC)).hasSize(1);
    }

    /** EF_UST has the short identifier 04. */
    @ParameterizedTest
    @CsvSource({"00A4000C 6F38, 00D60000 00", "00A4000C 6F07, 00D68400 00", "80F2000C, 00D68400 00"})
    void whatWasRememberedOfAFileGoesWithARawWrite(String first, String second) {
        application.adm1().verify(Secret.of("88888888"));
        assertThat(usim.services().has(2)).isTrue();
        application.transparentFile(UsimFiles.AD.path()).readFirst(1);
        send(application, first);
        assertThat(send(application, second)).isEqualTo("9000");

        assertThat(usim.services().has(2)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "00B00000, READS, false",
        "00B07FFF, READS, false",
        "00B08000, READS, true",
        "00B20104, READS, false",
        "00B2010C, READS, true",
        "00A20104, READS, false",
        "80CB0080, READS, false",
        "80CB0081, READS, true",
        "80DB0090, WRITES, true",
        "80328100, WRITES, true",
        "00DC01F4, WRITES, true",
        "00D60100, WRITES, false",
        "00E40000, ADMINISTERS, false",
        "80CA0000, UNKNOWN, false",
        "80C280FF, NONE, false",
        "002C0081, PIN, false",
        "00A4080C, SELECTS, false"
    })
    void theEffectOfEachKindOfCommand(String header, Effect effect, boolean namesFile) {
        assertThat(Effect.of(command(header))).isEqualTo(effect);
        assertThat(Effect.namesFile(command(header))).isEqualTo(namesFile);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theDeprecatedInternalsStillWork() {
        Application shared = Usim.open(card::transmit).application();
        card.clearExchanges();
        assertThat(shared.sendNext(command("80F2000C")).status().isSuccess()).isTrue();
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> shared.sendNext(command(WRITE)));
        assertThat(card.exchanges()).hasSize(1);

        application.cache().put(FilePath.ADF, String.class, "kept");
        assertThat(application.cache().get(FilePath.ADF, String.class, () -> "loaded"))
                .isEqualTo("kept");
        application.pin().enable(Secret.of("1234"));
        card.reset();
        application.reconnect();
        card.setPinTries(PinId.PIN1, 1);
        assertThatExceptionOfType(PinException.class)
                .isThrownBy(() -> application.sendNext(command("00200001 3030303030303030")));
        assertThat(application.explain(new CardRefusedException("READ BINARY", 0x6982, "access denied")))
                .hasMessage("The card needs its PIN (1 try left)");
    }
}
