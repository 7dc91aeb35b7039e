package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Dialogue;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    private static final FilePath IMSI = FilePath.ADF.child(0x6F07);
    private static final String SELECT_DIR = "00A40804022F00";

    private static String record(String content) {
        return content + "FF".repeat(0x26 - content.length() / 2) + "9000";
    }

    /** The records are those of Android's emulator profile and of oFono's test, with padding inside the template. */
    @ParameterizedTest
    @CsvSource({
        "61184F10A0000000871002FF86FF0389FFFFFFFF50045553494D, 10A0000000871002FF86FF0389FFFFFFFF",
        "611B4F10A0000000871002FFFFFFFF8905080000, 10A0000000871002FFFFFFFF8905080000",
        "610E4F0CA0000000871002FF49FF0589, 0CA0000000871002FF49FF0589"
    })
    void aRefusedPrefixIsCompletedFromEfDir(String usimRecord, String listedAid) {
        Dialogue card = Dialogue.t0(
                Dialogue.SELECT_USIM,
                "6A82",
                SELECT_DIR,
                "620B 82054221002603 83022F00 9000",
                "00B2010426",
                record("61184F10A0000003431002FF86FF0389FFFFFFFF50044353494D"),
                "00B2020426",
                record(""),
                "00B2030426",
                record(usimRecord),
                "00A4040C" + listedAid,
                "9000");

        Usim.open(card);
        card.assertEnded();
    }

    @Test
    void a2gSimIsNamedAsSuch() {
        SoftwareCard card = SoftwareCard.builder().habits(Habit.GSM_ONLY).build();

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> Usim.open(card::transmit))
                .withMessageContaining("2G-only SIM");
    }

    @Test
    void aMissingApplicationIsNamedAndTheTransportClosed() {
        SoftwareCard card = SoftwareCard.builder().withoutIsim().build();
        AtomicBoolean closed = new AtomicBoolean();
        Transport transport = new ForwardingTransport(card::transmit) {
            @Override
            public void close() {
                closed.set(true);
            }
        };

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> Isim.open(transport))
                .withMessageContaining("no ISIM");
        assertThat(closed).isTrue();
    }

    /** Its GET RESPONSE could only fail. */
    @Test
    void anFcpThatNobodyAskedForIsNotFetched() {
        Dialogue card = Dialogue.t0(Dialogue.SELECT_USIM, "6140");

        Usim.open(card);
        card.assertEnded();
    }

    /** Some cards answer a wrong Le with 6700, which gives no length. */
    @Test
    void lengthsComeFromTheFcpWhenTheCardObjects() {
        Dialogue card = Dialogue.t0(
                "00A4000C026F3E", "9000",
                "00B000000F", "6700",
                "00A40004026F3E", "620C 82024121 83026F3E 80020002 9000",
                "00B0000002", "FFFF9000");

        assertThat(card.usim().transparentFile(FilePath.ADF.child(0x6F3E)).readFirst(15))
                .isEqualTo(hex("FFFF"));
        card.assertEnded();
    }

    @Test
    void aLongFileIsReadAndWrittenInParts() {
        Dialogue card = Dialogue.t0(
                "00A40004026FCD",
                "620C 82024121 83026FCD 80020135 9000",
                "00B0000000",
                "11".repeat(256) + "9000",
                "00B0010035",
                "22".repeat(53) + "9000",
                "00D60000FF" + "11".repeat(255),
                "9000",
                "00D600FF3611" + "22".repeat(53),
                "9000");
        TransparentFile file = card.usim().transparentFile(FilePath.ADF.child(0x6FCD));

        file.update(0, file.read());
        card.assertEnded();
    }

    @Test
    void aCardWithoutSelectionByPathIsWalked() {
        Dialogue card = Dialogue.t0(
                "00A4080C067F105F3B4F00", "6A86",
                "00A4000C023F00", "9000",
                "00A4000C027F10", "9000",
                "00A4000C025F3B", "9000",
                "00A4000C024F00", "9000",
                "00B0000001", "429000");

        assertThat(card.usim()
                        .transparentFile(FilePath.parse("3F00/7F10/5F3B/4F00"))
                        .read(0, 1))
                .isEqualTo(hex("42"));
    }

    @Test
    void anOffsetPast7fffIsRefusedNotWrapped() {
        TransparentFile file = Dialogue.t0().usim().transparentFile(IMSI);

        assertThatExceptionOfType(MalformedDataException.class).isThrownBy(() -> file.read(0x8000, 1));
        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> file.update(0x7FFF, Bytes.filled(256, 0)));
    }

    @Test
    void recordsAreReadAndWrittenWhole() {
        SoftwareCard card = SoftwareCard.builder()
                .file("USIM/6F90", CardFile.linearFixed(2, 255).access(Access.PIN, Access.PIN))
                .file("USIM/6F91", CardFile.cyclic(2, 1).records("01", "02").access(Access.PIN, Access.PIN))
                .build();
        Application usim = Bench.dedicated(card).application();
        RecordFile linear = usim.recordFile(FilePath.ADF.child(0x6F90));
        RecordFile cyclic = usim.recordFile(FilePath.ADF.child(0x6F91));

        linear.update(2, Bytes.filled(255, 7));
        cyclic.updateOldest(hex("03"));

        assertThat(linear.readAll()).containsExactly(Bytes.filled(255, 0xFF), Bytes.filled(255, 7));
        assertThat(cyclic.readAll()).containsExactly(hex("03"), hex("01"));
    }

    /** 6F07 is EF_IMSI in the USIM and EF_IST in the ISIM, so a stale selection would read the wrong one. */
    @ParameterizedTest
    @ValueSource(strings = {"00A4040C07A0000000871004", "00A4000C023F00", "00A4000C026F38"})
    void anotherProgramsSelectionNeverMisleads(String itsCommand) {
        SoftwareCard card = SoftwareCard.builder().imsi("262019876543210").build();
        Usim usim = Usim.open(card::transmit);

        for (int round = 0; round < 2; round++) {
            assertThat(card.transmitHex(itsCommand)).isEqualTo("9000");
            assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("262019876543210");
            card.transmitHex(itsCommand);
            Bench.assertAkaWorks(usim, card);
        }
    }

    @Test
    void refreshDropsWhatADedicatedCardRemembered() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        usim.read(UsimFiles.IMSI);
        card.files().write("USIM/6F07", hex("0801101000000010F0").toArray());

        usim.refresh();
        assertThat(usim.read(UsimFiles.IMSI).digits()).isEqualTo("00101000000010");
    }

    @Test
    void soDoesFindingThatTheApplicationHasGone() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Usim.open(Transport.dedicated(card::transmit));
        usim.read(UsimFiles.IMSI);
        usim.read(UsimFiles.ICCID);
        card.files().write("USIM/6F07", hex("082926101032547698").toArray());
        card.reset();
        usim.pin().status();

        assertThat(usim.read(UsimFiles.IMSI)).hasToString("262010123456789");
    }

    @Test
    void afterALostLinkItCanReconnect() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        card.cutPowerBefore(1);
        assertThatExceptionOfType(LinkException.class).isThrownBy(usim::services);

        card.reset();
        usim.reconnect();
        Bench.assertAkaWorks(usim, card);

        usim.close();
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(usim::services)
                .returns(LinkException.Reason.CLOSED, LinkException::reason);
    }
}
