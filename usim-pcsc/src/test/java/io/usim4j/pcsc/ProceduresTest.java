package io.usim4j.pcsc;

import static io.usim4j.pcsc.Rig.IMSI;
import static io.usim4j.pcsc.Rig.assertAuthenticates;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.mms.MessageStatus;
import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.ChannelMode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Through a real pcscd, with the providers fetching responses themselves, as they do by default. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProceduresTest {
    @AutoClose
    private final Rig rig = new Rig();

    static Stream<Arguments> cards() {
        return Stream.of(Kind.values())
                .flatMap(kind -> Stream.of(
                        Arguments.of(kind, false, MmsLayout.indexed(), new Habit[0]),
                        Arguments.of(kind, true, MmsLayout.published(8000), new Habit[0]),
                        Arguments.of(kind, false, MmsLayout.published(8000), new Habit[] {Habit.T1}),
                        Arguments.of(kind, true, MmsLayout.published(8000), new Habit[] {Habit.RESPONSE_IN_PIECES}),
                        Arguments.of(kind, false, MmsLayout.published(8000), new Habit[] {
                            Habit.PROACTIVE_PENDING, Habit.WARNING_BEFORE_DATA, Habit.FULL_AID_ONLY
                        })));
    }

    @ParameterizedTest
    @MethodSource("cards")
    void runsTheMainJobAndALongMikeyMessage(Kind kind, boolean dedicated, MmsLayout layout, Habit[] habits)
            throws InterruptedException {
        SoftwareCard card =
                SoftwareCard.builder().pin("4711").mms(layout).habits(habits).build();
        Transport transport = Rig.connect(rig.insert(kind, card), dedicated);

        try (Usim usim = Usim.open(transport)) {
            assertThat(transport.protocol())
                    .isEqualTo(List.of(habits).contains(Habit.T1) ? Transport.Protocol.T1 : Transport.Protocol.T0);
            assertThat(transport.atr()).contains(Bytes.of(card.atr()));
            usim.pin().verify(Secret.of("4711"));
            MainJob.run(usim, card);
            MainJob.updateMsk(usim, card);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDedicatedConnectionSendsNothingOfItsOwn(Kind kind) throws InterruptedException {
        SoftwareCard card = SoftwareCard.create();
        try (Usim usim = Usim.open(rig.insert(kind, card).connectDedicated())) {
            assertAuthenticates(usim, card);
            assertAuthenticates(usim, card);
        }
        assertThat(card.exchanges())
                .extracting(RecordedExchange::instruction)
                .containsExactly(0xA4, 0x88, 0xC0, 0x88, 0xC0);
    }

    @ParameterizedTest
    @EnumSource
    void aCardThatRefusesTheProvidersFetchGivesTheCure(Kind kind) throws InterruptedException {
        SoftwareCard card = SoftwareCard.builder()
                .mms(MmsLayout.published(8000))
                .habits(Habit.REFUSES_CLASS_80_GET_RESPONSE)
                .build();
        try (Usim usim = Usim.open(rig.insert(kind, card).connect())) {
            assertThat(Rig.fails(
                            LinkException.Reason.RESPONSE_LOST,
                            () -> usim.mms().store(Rig.random(10), MessageStatus.received())))
                    .hasMessageContaining("RETRIEVE DATA", "class 80", "Pcsc.disableAutomaticGetResponse()");
            assertAuthenticates(usim, card);
        }
    }

    @ParameterizedTest
    @EnumSource
    void usimAndIsimHaveAChannelEach(Kind kind) throws InterruptedException {
        SoftwareCard card =
                SoftwareCard.builder().mms(MmsLayout.published(8000)).build();
        CardReader reader = rig.insert(kind, card);
        try (Usim usim =
                Usim.builder(reader.connect()).channelMode(ChannelMode.LOGICAL).open()) {
            try (Isim isim = usim.openIsim()) {
                assertThat(List.of(
                                usim.application().channel(), isim.application().channel()))
                        .containsExactly(1, 2);
                assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(card.network().impi());
                MainJob.run(usim, card);
                assertAuthenticates(isim, card);
            }
            assertThat(card.exchanges()).last().satisfies(close -> {
                assertThat(close.commandHex()).matches("0[02]708002(00)?");
                assertThat(close.statusWord()).isEqualTo(0x9000);
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void reachesAllNineteenChannels(Kind kind) throws InterruptedException {
        SoftwareCard card = SoftwareCard.create();
        Transport transport = rig.insert(kind, card).connect();
        try (Usim usim = Usim.builder(transport)
                .channelMode(ChannelMode.EXTENDED_LOGICAL)
                .open()) {
            for (int number = 2; number <= 19; number++) {
                Isim isim = usim.openIsim();
                assertThat(isim.application().channel()).isEqualTo(number);
                assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(card.network().impi());
                assertAuthenticates(isim, card);
            }
            card.clearExchanges();
            transport.close();
        }
        assertThat(card.exchanges()).hasSize(19).allMatch(close -> close.statusWord() == 0x9000);
    }

    @ParameterizedTest
    @EnumSource
    void takesTurnsOnChannel0WhenNoOtherWorks(Kind kind) throws InterruptedException {
        SoftwareCard card = SoftwareCard.create();
        CardReader reader = rig.insert(kind, card);
        for (Habit habit : List.of(Habit.NO_LOGICAL_CHANNELS, Habit.DEAD_LOGICAL_CHANNELS, Habit.PROACTIVE_PENDING)) {
            card.setHabit(habit, true);
            try (Usim usim = Usim.open(reader.connect());
                    Isim isim = usim.openIsim()) {
                assertThat(isim.application().channel()).as(habit.name()).isZero();
                assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(card.network().impi());
                assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            }
            card.setHabit(habit, false);
        }
    }
}
