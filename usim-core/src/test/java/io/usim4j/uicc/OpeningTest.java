package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static io.usim4j.uicc.TwoUsims.A;
import static io.usim4j.uicc.TwoUsims.B;
import static io.usim4j.uicc.TwoUsims.listing;
import static io.usim4j.uicc.TwoUsims.select;
import static io.usim4j.uicc.TwoUsims.withUsim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opening cards as they are: with no USIM, with two, with one that has no IMSI, and with vague status words. */
class OpeningTest {
    private static final String NO_IMSI = "A000000087100BFF49FF0589";

    private static Bytes aidOf(Usim usim) {
        return usim.application().wholeAid().orElseThrow();
    }

    /** TS 31.102 5.1.1.1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLastSelectedUsimCanBeAskedFor(boolean dedicated) {
        SoftwareCard card = TwoUsims.builder().build();
        Transport link = dedicated ? Transport.dedicated(card::transmit) : card::transmit;
        select(card, B);
        card.reset();
        card.clearExchanges();

        assertThat(aidOf(Usim.builder(link).lastSelected().open())).isEqualTo(hex(B));
        assertThat(card.exchanges()).hasSize(2);
        assertThat(Bench.commands(card, 0xA4)).containsExactly("00A4040507A000000087100200");
        assertThat(aidOf(Usim.open(link))).isEqualTo(hex(A));
        assertThat(aidOf(Usim.builder(link).lastSelected().open())).isEqualTo(hex(A));
    }

    @Test
    void aCardThatRefusesThatFormStillOpens() {
        SoftwareCard card = TwoUsims.builder().build();
        card.answerNext("00A40405", "6A86");

        assertThat(aidOf(Usim.builder(card::transmit).lastSelected().open())).isEqualTo(hex(A));
    }

    @Test
    void theLastSelectedUsimIsKeptEvenIfTheCardWillNotNameIt() {
        SoftwareCard card = TwoUsims.builder().build();
        select(card, B);
        card.answerNext("00C0", "620482027821 9000");
        card.answerNext("80F2", "6D00");

        assertThat(aidOf(Usim.builder(card::transmit).lastSelected().open())).isEqualTo(hex(B));
    }

    /** A GSM session would exclude the USIM (TS 31.101 4.1). */
    @ParameterizedTest
    @ValueSource(strings = {"6A82", "6A88", "6A86", "6999", "6F00", "9404"})
    void anApplicationThatIsNotListedIsAbsentWhateverSelectDraws(String status) {
        SoftwareCard card = SoftwareCard.builder().withoutIsim().build();
        card.answerNext("00A404", status);
        card.answerNext("A0A4", "9F16");

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> Isim.open(card::transmit))
                .withMessageContaining("no ISIM");
        assertThat(card.exchanges()).noneMatch(exchange -> exchange.commandHex().startsWith("A0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00A408", "00B2"})
    void withoutEfDirOnlyNotFoundMeansAbsent(String failing) {
        for (String status : List.of("6A86", "6985", "6200", "6A88")) {
            SoftwareCard card = SoftwareCard.create();
            card.answerNext("00A404", status);
            card.answerNext(failing, "6F00");
            card.answerNext("A0A4", "9F16");

            assertThatExceptionOfType(
                            status.equals("6A88") ? ServiceNotAvailableException.class : CardRefusedException.class)
                    .isThrownBy(() -> Usim.open(card::transmit))
                    .withMessageContaining(status.equals("6A88") ? "no USIM" : "SELECT of USIM: " + status);
        }
    }

    @Test
    void aCardWithNoEfDirHasNoApplication() {
        SoftwareCard card = SoftwareCard.builder().remove("MF/2F00").build();
        card.answerNext("00A404", "6A86");

        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> Usim.open(card::transmit));
    }

    @Test
    void aCardThatUnderstandsNothingIsNotCalledASim() {
        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> Usim.open(command -> hex("6E00").toArray()));
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> Usim.open(command ->
                        hex(command[0] == (byte) 0xA0 ? "9000" : "6E00").toArray()))
                .withMessageContaining("2G-only");
    }

    @Test
    void aListedApplicationThatIsRefusedIsARefusal() {
        SoftwareCard card = SoftwareCard.create();
        card.answerNext("00A404", "6A82");
        card.answerNext("00A404", "6985");

        assertThatExceptionOfType(CardRefusedException.class)
                .isThrownBy(() -> Usim.open(card::transmit))
                .withMessageContaining("6985");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6A88", "9404"})
    void aFileIsMissingUnderOtherStatusWordsToo(String status) {
        SoftwareCard card = SoftwareCard.create();
        Application usim = Bench.dedicated(card).application();
        card.answerNext("00A4", status);

        assertThat(usim.find(FilePath.parse("ADF/6FFE"))).isEmpty();
    }

    @Test
    void aSelectionWhoseResponseIsLostIsConfirmedByStatus() {
        SoftwareCard card =
                SoftwareCard.builder().habits(Habit.LOST_GET_RESPONSE).build();
        assertThat(aidOf(Usim.open(card::transmit))).isEqualTo(hex(A));

        card.answerNext("80F2", "6D00");
        assertThatExceptionOfType(LinkException.class).isThrownBy(() -> Usim.open(card::transmit));
    }

    /** TS 31.102 Annex N. */
    @Test
    void aUsimWithoutAnImsiOpensWhenItIsTheOnlyOne() {
        SoftwareCard only = listing(
                        withUsim(NO_IMSI).remove(A).withServices(130), "A0000003431002FF", NO_IMSI, NO_IMSI + "01")
                .build();
        Usim usim = Usim.open(only::transmit);
        Bench.assertAkaWorks(usim, only);
        assertThat(List.of(aidOf(usim), aidOf(Usim.attach(only::transmit)))).containsOnly(hex(NO_IMSI));
        assertThat(usim.homePlmn()).isEmpty();

        SoftwareCard both = listing(withUsim(NO_IMSI), NO_IMSI, A)
                .habits(Habit.FULL_AID_ONLY)
                .build();
        assertThat(aidOf(Usim.open(both::transmit))).isEqualTo(hex(A));
        assertThat(aidOf(Usim.builder(both::transmit)
                        .aid(Application.NON_IMSI_USIM)
                        .open()))
                .isEqualTo(hex(NO_IMSI));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Isim.builder(both::transmit).aid(hex(NO_IMSI)));

        both.answerNext("00B202", "6F00");
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> Usim.open(both::transmit));
    }

    @Test
    void aPlatformIsAskedForThatKindTooAndThenForTheSameApplication() {
        SoftwareCard card = listing(withUsim(NO_IMSI).remove(A), NO_IMSI).build();
        List<String> log = new ArrayList<>();
        List<String> present = new ArrayList<>(List.of(NO_IMSI));
        Transport platform = new ForwardingTransport(card::transmit) {
            @Override
            public Optional<Transport> openApplication(Bytes aid) {
                log.add(aid.toHex());
                select(
                        card,
                        present.stream()
                                .filter(whole -> whole.startsWith(aid.toHex()))
                                .findFirst()
                                .orElseThrow(() -> new ServiceNotAvailableException("No " + aid)));
                return Optional.of(new ForwardingTransport(card::transmit) {
                    @Override
                    public void close() {
                        log.add("closed");
                    }
                });
            }
        };
        Usim usim = Usim.open(platform);
        usim.reconnect();
        usim.services();
        usim.reconnect();
        assertThat(log)
                .containsExactly("A0000000871002", "A000000087100B", "closed", "A000000087100B", "closed", NO_IMSI);

        log.clear();
        present.clear();
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(usim::reconnect)
                .withMessage("No " + NO_IMSI);
        assertThatExceptionOfType(ServiceNotAvailableException.class).isThrownBy(() -> Isim.open(platform));
        assertThat(log).containsExactly("closed", NO_IMSI, "A0000000871002", "A0000000871004");
    }

    @Test
    void theFilesOfTheMfNeedNoApplication() {
        SoftwareCard card = SoftwareCard.builder()
                .remove("USIM")
                .iccid("8988211000000465008")
                .build();
        try (Application bare = Application.masterFile(card::transmit)) {
            assertThat(card.exchanges()).isEmpty();
            assertThat(CardFiles.of(bare).read(UsimFiles.ICCID)).hasToString("8988211000000465008");
            assertThat(bare.send(Instruction.STATUS.command(0, 0x0C)).status().isSuccess())
                    .isTrue();
            assertThat(bare.wholeAid()).isEmpty();
            assertThatExceptionOfType(CardRefusedException.class)
                    .isThrownBy(
                            () -> bare.transparentFile(UsimFiles.ICCID.path()).update(0, hex("00")));
            assertThatExceptionOfType(ServiceNotAvailableException.class)
                    .isThrownBy(() -> bare.describe(FilePath.ADF))
                    .withMessageContaining("needs an application");
            assertThat(Bench.commands(card, 0xA4)).noneMatch(select -> select.startsWith("00A404"));
            assertThat(bare.openAnother(Application.ISIM).channel()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 17})
    void anAidHasFiveToSixteenBytes(int length) {
        SoftwareCard card = SoftwareCard.create();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Application.open(card::transmit, Bytes.filled(length, 0xA0), ChannelMode.BASIC));
        assertThat(Application.open(card::transmit, hex("A000000087"), ChannelMode.BASIC)
                        .wholeAid())
                .hasValue(hex(A));
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> Application.open(card::transmit, Bytes.filled(16, 0xA0), ChannelMode.LOGICAL))
                .withMessageContaining("no application A0A0");
        assertThat(Bench.commands(card, 0x70)).containsExactly("0070000001", "00708001");
    }

    @Test
    void reconnectingTakesTheTransportsNewChannelAndIsRefusedInsideAProcedure() {
        SoftwareCard card = SoftwareCard.create();
        int[] channel = {0};
        Usim usim = Usim.open(new ForwardingTransport(card::transmit) {
            @Override
            public int channel() {
                return channel[0];
            }

            @Override
            public void reconnect() {
                channel[0] = card.transmit(hex("0070000001").toArray())[0];
            }
        });
        assertThatIllegalStateException().isThrownBy(() -> usim.application().procedure(usim::reconnect));

        usim.reconnect();
        assertThat(card.transmitHex("81F2000112")).contains(A);
        assertThat(usim.application().channel()).isEqualTo(1);
    }
}
