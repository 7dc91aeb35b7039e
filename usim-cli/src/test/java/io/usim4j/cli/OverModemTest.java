package io.usim4j.cli;

import static io.usim4j.testkit.ModemHabit.NEEDS_CSIM_LOCK;
import static io.usim4j.testkit.ModemHabit.NO_CHANNELS;
import static io.usim4j.testkit.ModemHabit.NO_CRSM;
import static io.usim4j.testkit.ModemHabit.NO_CSIM;
import static io.usim4j.testkit.ModemHabit.ONLY_CSIM;
import static io.usim4j.testkit.ModemHabit.REFUSES_CSIM_LOCK;
import static io.usim4j.testkit.ModemHabit.SELECTS_OWN_FILES;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testkit.ModemHabit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.SoftwareModem;
import io.usim4j.testsupport.PseudoTerminal;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class OverModemTest {
    private static final String RAND = "23553CBE9637A89D218AE64DAE47BF35";

    @TempDir
    Path directory;

    private SoftwareCard card = SoftwareCard.create();
    private PseudoTerminal port;
    private SoftwareModem modem;

    private void plugIn(ModemHabit... habits) {
        port = new PseudoTerminal(directory.resolve("modem"));
        modem = SoftwareModem.attach(card, port.input(), port.output(), habits);
    }

    @AfterEach
    void unplug() {
        if (port != null) {
            port.close();
        }
    }

    private Object[] words(String line) {
        return (line + " --card at:" + directory.resolve("modem")).split(" ");
    }

    private Run usim(String line) {
        return Run.usim(words(line));
    }

    @ParameterizedTest
    @EnumSource(names = {"ONLY_CSIM", "NO_CHANNELS"})
    void aCommandTakesTheLockOnceWhetherItSucceedsOrFails(ModemHabit habit) {
        plugIn(habit, NEEDS_CSIM_LOCK);
        for (String line : new String[] {"info", "update fplmn 62F220", "read ADF/6F00", "read iccid"}) {
            modem.clearLines();

            assertThat(usim(line).status()).isEqualTo(line.contains("6F00") ? 1 : 0);
            assertThat(modem.lines()).containsOnlyOnce("AT+CSIM=1", "AT+CSIM=0").endsWith("AT+CSIM=0");
        }
        assertThat(card.transmitHex("0070000001")).isEqualTo("019000");
    }

    @Test
    void theLockIsNotHeldAcrossAPrompt() {
        card = SoftwareCard.builder().pin("4711").build();
        plugIn(ONLY_CSIM);

        Run run = Run.prompting(() -> modem.isLocked() ? "0000" : "4711", words("info --json"));

        assertThat(run.string("imsi")).isEqualTo("001010123456789");
    }

    @Test
    void anUpdateReachesItsFileOrIsRefusedUnlessTheRiskIsTaken() {
        byte[] loci = card.files().read("USIM/EF_LOCI");
        plugIn(NO_CHANNELS, REFUSES_CSIM_LOCK, SELECTS_OWN_FILES);
        assertThat(usim("update fplmn 62F220").status()).isZero();
        assertThat(card.files().read("USIM/EF_FPLMN")).startsWith(0x62, 0xF2, 0x20);

        modem.setHabit(NO_CRSM, true);
        modem.setHabit(SELECTS_OWN_FILES, false);
        Run refused = usim("update fplmn 62F230");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("--allow-unguarded-updates");
        assertThat(card.files().read("USIM/EF_FPLMN")).startsWith(0x62, 0xF2, 0x20);

        assertThat(usim("update fplmn 62F230 --allow-unguarded-updates").status())
                .isZero();
        assertThat(card.files().read("USIM/EF_FPLMN")).startsWith(0x62, 0xF2, 0x30);
        assertThat(card.files().read("USIM/EF_LOCI")).isEqualTo(loci);
    }

    @Test
    void aModemWithOnlyCrsmDoesWhatNeedsOnlyFiles() {
        plugIn(NO_CSIM, NO_CHANNELS);

        assertThat(usim("info --json").string("imsi")).isEqualTo("001010123456789");
        for (String line : new String[] {"services", "read imsi", "sms list", "check"}) {
            assertThat(usim(line).out())
                    .isEqualTo(Run.usim((Object[]) (line + " --card sim").split(" "))
                            .out());
        }
        Run auth = usim("auth gsm --rand " + RAND);
        assertThat(auth.status()).isEqualTo(1);
        assertThat(auth.err()).contains("only +CRSM, which cannot carry AUTHENTICATE");
    }

    @Test
    void theOptionThatAMessageNamesIsItsCure() {
        plugIn();

        assertThat(usim("auth gsm --rand " + RAND).err()).contains("--modem-access csim-logical");
        modem.clearLines();
        assertThat(usim("--no-modem-lock auth gsm --json --modem-access csim-logical --baud 9600 --rand " + RAND)
                        .string("sres"))
                .isEqualTo("46F8416A");
        assertThat(modem.lines()).doesNotContain("AT+CSIM=1");

        modem.dropNextAnswer("+CCHO");
        assertThat(usim("info --modem-timeout 0.8").err()).contains("800 ms", "--modem-timeout");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--modem-access csim", "--modem-timeout 0", "--modem-timeout NaN", "--baud 0"})
    void aWrongValueIsWrongUsage(String option) {
        assertThat(usim("info " + option).status()).isEqualTo(2);
    }
}
