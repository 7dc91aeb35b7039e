package io.usim4j.uicc;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.auth.GsmChallenge;
import io.usim4j.auth.GsmResult;
import io.usim4j.codec.Bytes;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
    private static void assertBothWork(Usim usim, Isim isim, SoftwareCard card) {
        for (int round = 0; round < 2; round++) {
            assertThat(usim.application()
                            .transparentFile(UsimFiles.IMSI.path())
                            .read()
                            .toArray())
                    .isEqualTo(card.files().read("USIM/6F07"));
            assertThat(isim.application()
                            .transparentFile(IsimFiles.IST.path())
                            .read()
                            .toArray())
                    .isEqualTo(card.files().read("ISIM/6F07"));
            Bench.assertAkaWorks(usim, card);
        }
    }

    @Test
    void theIsimGetsAChannelOfItsOwnAndGivesItBack() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        try (Isim isim = usim.openIsim()) {
            assertThat(isim.application().channel()).isEqualTo(1);
            assertBothWork(usim, isim, card);
        }

        assertThat(Bench.commands(card, 0x70)).containsExactly("0070000001", "00708001");
        assertThat(Bench.commands(card, 0xA4))
                .filteredOn(command -> command.startsWith("04", 4))
                .hasSize(2);
        Bench.assertAkaWorks(usim, card);
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_LOGICAL_CHANNELS", "DEAD_LOGICAL_CHANNELS"})
    void withoutChannelsTheyTakeTurns(Habit habit) {
        SoftwareCard card = SoftwareCard.builder().habits(habit).build();
        Usim usim = Bench.dedicated(card);
        Isim isim = usim.openIsim();

        assertThat(isim.application().channel()).isZero();
        assertBothWork(usim, isim, card);
    }

    @Test
    void allNineteenChannelsWork() {
        SoftwareCard card = SoftwareCard.create();
        for (int channel = 1; channel <= 19; channel++) {
            Usim usim = Usim.builder(card::transmit)
                    .channelMode(ChannelMode.EXTENDED_LOGICAL)
                    .open();

            assertThat(usim.application().channel()).isEqualTo(channel);
            Bench.assertAkaWorks(usim, card);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sixteenThreadsGetRightAnswers(boolean dedicated) throws Exception {
        SoftwareCard card =
                SoftwareCard.builder().habits(Habit.NO_LOGICAL_CHANNELS).build();
        card.setLogging(false);
        Usim usim = dedicated ? Bench.dedicated(card) : Usim.open(card::transmit);
        Isim isim = usim.openIsim();
        List<Row> sets = Vectors.rows("gsm-milenage").subList(0, 1);
        Callable<Integer> work = () -> {
            int rounds = 0;
            for (; rounds < 40; rounds++) {
                GsmResult gsm =
                        usim.authenticate(GsmChallenge.of(Bytes.of(sets.get(0).bytes("rand"))));
                assertThat(gsm.kc().reveal()).isEqualTo(sets.get(0).bytes("kc"));
                assertThat(usim.localKeys().keyCenters()).containsExactly("kc1.example.org", "kc2.example.org");
                assertThat(isim.application()
                                .transparentFile(IsimFiles.IST.path())
                                .read()
                                .toArray())
                        .isEqualTo(card.files().read("ISIM/6F07"));
            }
            return rounds;
        };
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try {
            for (Future<Integer> done : threads.invokeAll(Collections.nCopies(16, work))) {
                assertThat(done.get()).isEqualTo(40);
            }
        } finally {
            threads.shutdown();
        }
    }
}
