package io.usim4j.modem;

import static io.usim4j.modem.Links.IMSI;
import static io.usim4j.modem.Links.assertAuthenticates;
import static io.usim4j.modem.Links.fails;
import static io.usim4j.modem.Links.send;
import static io.usim4j.testkit.ModemHabit.CRSM_IGNORES_PATH;
import static io.usim4j.testkit.ModemHabit.NO_CHANNELS;
import static io.usim4j.testkit.ModemHabit.NO_CRSM;
import static io.usim4j.testkit.ModemHabit.REFUSES_CSIM_LOCK;
import static io.usim4j.testkit.ModemHabit.SELECTS_OWN_FILES;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A modem with no logical channel and no lock, which selects EF_LOCI for itself whenever it can. */
class BasicChannelTest {
    private static final Bytes PLMN = Bytes.fromHex("62F220");
    private static final FilePath FPLMN = FilePath.ADF.child(0x6F7B);

    private final SoftwareCard card = SoftwareCard.create();
    private final byte[] loci = card.files().read("USIM/EF_LOCI");
    private final SoftwareModem modem = SoftwareModem.start(card, NO_CHANNELS, REFUSES_CSIM_LOCK, SELECTS_OWN_FILES);

    @AfterEach
    void theModemsFileIsUntouched() {
        assertThat(card.files().read("USIM/EF_LOCI")).isEqualTo(loci);
    }

    private static void forbid(Usim usim) {
        usim.application().transparentFile(FPLMN).update(0, PLMN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void filesGoThroughCrsmAndTheRestThroughCsim(boolean attached) {
        Transport transport = Links.to(modem).open();
        try (Usim usim = attached ? Usim.attach(transport) : Usim.open(transport)) {
            forbid(usim);

            assertThat(card.files().read("USIM/EF_FPLMN")).startsWith(PLMN.toArray());
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertAuthenticates(usim, card);
        }
        assertThat(modem.lines()).contains("AT+CRSM=214,28539,0,0,3,\"62F220\",\"7FFF\"");
    }

    @Test
    void theCardIsBroughtBackToTheApplicationBeforeAuthenticate() {
        modem.setHabit(SELECTS_OWN_FILES, false);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            usim.application().procedure(() -> {
                usim.read(UsimFiles.IMSI);
                modem.selectFile("MF/EF_ICCID");
                assertAuthenticates(usim, card);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoCrsmEitherAChangeIsRefusedBeforeItIsSent(boolean attached) {
        modem.setHabit(NO_CRSM, true);
        modem.setHabit(SELECTS_OWN_FILES, false);
        modem.selectFileBeforeNext("00D6", "USIM/EF_LOCI");
        Transport transport = Links.to(modem).open();
        try (Usim usim = attached ? Usim.attach(transport) : Usim.open(transport)) {
            RecordFile sms = usim.application().recordFile(FilePath.ADF.child(0x6F3C));

            assertThat(fails(Reason.FAILED, () -> forbid(usim)))
                    .hasMessageContainingAll("UPDATE BINARY was not sent", "--allow-unguarded-updates");
            fails(Reason.FAILED, () -> sms.update(1, Bytes.filled(176, 0)));
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            assertAuthenticates(usim, card);
        }
        assertThat(card.exchanges()).noneMatch(each -> each.instruction() == 0xD6 || each.instruction() == 0xDC);
    }

    /** INCREASE, DEACTIVATE FILE, DELETE FILE, and updates by a short identifier, none of which +CRSM can carry. */
    @ParameterizedTest
    @ValueSource(strings = {"8032000003000001", "0004000000", "00E40000026F7B", "00D68D000162", "00DC013C0100"})
    void everyOtherChangeIsRefused(String command) throws IOException {
        try (Transport transport = Links.to(modem).open()) {
            send(transport, "00A4080C047FFF6F7B");
            card.clearExchanges();

            fails(Reason.FAILED, () -> send(transport, command));
            assertThat(card.exchanges()).isEmpty();
        }
    }

    @Test
    void aSearchIsRefusedAsByACardThatLacksIt() throws IOException {
        try (Transport transport = Links.to(modem).open()) {
            send(transport, "00A4080C047FFF6F3C");

            assertThat(send(transport, "00A201040100")).isEqualTo("6D00");
        }
    }

    @Test
    void theCallerMayTakeTheRisk() {
        modem.setHabit(NO_CRSM, true);
        modem.setHabit(SELECTS_OWN_FILES, false);
        try (Usim usim = Usim.open(Links.to(modem).allowUnguardedUpdates().open())) {
            forbid(usim);
        }
        assertThat(card.files().read("USIM/EF_FPLMN")).startsWith(PLMN.toArray());
    }

    @Test
    void whatWasReadWithoutAGuardIsNotWrittenBack() {
        byte[] forbidden = card.files().read("USIM/EF_FPLMN");
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            TransparentFile file = usim.application().transparentFile(FPLMN);
            Runnable rewrite = () -> usim.application().procedure(() -> file.update(0, file.read(0, 9)));
            modem.answerNext("+CRSM=176,28539", "+CME ERROR: 13");

            assertThat(fails(Reason.FAILED, rewrite::run)).hasMessageContainingAll("not sent", "read");
            rewrite.run();
        }
        assertThat(card.files().read("USIM/EF_FPLMN")).isEqualTo(forbidden);
    }

    @Test
    void anUpdateThatCrsmRefusesIsNotSentAnotherWay() {
        modem.answerNext("+CRSM=214", "ERROR");
        try (Usim usim = Usim.open(Links.to(modem).allowUnguardedUpdates().open())) {
            assertThat(fails(Reason.FAILED, () -> forbid(usim))).hasMessageContaining("--modem-access csim-basic");
        }
        assertThat(modem.lines()).noneMatch(line -> line.contains("00D6"));
    }

    @Test
    void aModemThatIgnoresPathsIsNotTrustedWithANamesake() {
        modem.setHabit(CRSM_IGNORES_PATH, true);
        modem.setHabit(SELECTS_OWN_FILES, false);
        card.files().write("USIM/EF_FPLMN", new byte[12]);
        try (Transport transport = Links.to(modem).open()) {
            fails(Reason.FAILED, () -> {
                send(transport, "00A4080C047F206F7B");
                send(transport, "00D600000362F220");
            });
        }
        assertThat(card.files().read("USIM/EF_FPLMN")).containsOnly(0);
    }

    @Test
    void anApplicationThatTheTerminalSelectedIsNotTakenForTheModems() throws IOException {
        modem.setHabit(SELECTS_OWN_FILES, false);
        try (Transport transport = Links.to(modem).open()) {
            send(transport, "00A4040C07A0000000871004");
            send(transport, "00A4000C026FAD");

            fails(Reason.FAILED, () -> send(transport, "00D600000180"));
        }
    }

    @Test
    void aLockThatComesLateDoesNotVouchForAnEarlierSelection() {
        modem.setHabit(REFUSES_CSIM_LOCK, false);
        try (Usim usim = Usim.open(Links.to(modem).open())) {
            modem.clearLines();
            modem.answerNext("AT+CSIM=1", "+CME ERROR: 14");
            forbid(usim);

            assertThat(modem.lines()).containsOnlyOnce("AT+CSIM=1").anyMatch(line -> line.startsWith("AT+CRSM=214"));
        }
    }

    @Test
    void thePinIsVerifiedThroughCsim() {
        SoftwareCard locked = SoftwareCard.builder().pin("4711").build();
        SoftwareModem around = SoftwareModem.start(locked, NO_CHANNELS, REFUSES_CSIM_LOCK);
        try (Usim usim = Usim.open(Links.to(around).open())) {
            usim.pin().verify(Secret.of("4711"));

            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
        }
    }
}
