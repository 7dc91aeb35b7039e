package io.usim4j.pcsc;

import static io.usim4j.pcsc.Rig.IMSI;
import static io.usim4j.pcsc.Rig.assertAuthenticates;
import static io.usim4j.pcsc.Rig.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.error.PinException;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.UsimFiles;
import io.usim4j.pcsc.Rig.Kind;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Cards that are taken out or reset, through a real pcscd. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CardFaultsTest {
    @AutoClose
    private final Rig rig = new Rig();

    private final SoftwareCard card = SoftwareCard.create();

    @ParameterizedTest
    @MethodSource("io.usim4j.pcsc.Rig#everyConnection")
    void afterRemovalAnotherCardCanTakeItsPlace(Kind kind, boolean dedicated) throws InterruptedException {
        CardReader reader = rig.insert(kind, card);
        try (Usim usim = Usim.open(Rig.connect(reader, dedicated))) {
            assertThat(usim.read(UsimFiles.IMSI)).hasToString(IMSI);
            rig.remove(reader);

            fails(Reason.CARD_REMOVED, () -> assertAuthenticates(usim, card));
            fails(Reason.CARD_REMOVED, () -> usim.read(UsimFiles.IMSI));
            fails(Reason.NO_CARD, usim::reconnect);
            fails(Reason.NO_CARD, () -> usim.read(UsimFiles.IMSI));

            rig.insert(
                    reader,
                    SoftwareCard.builder()
                            .imsi("262019876543210")
                            .habits(Habit.T1)
                            .build());
            usim.reconnect();
            assertThat(usim.read(UsimFiles.IMSI)).hasToString("262019876543210");
        }
    }

    @ParameterizedTest
    @MethodSource("io.usim4j.pcsc.Rig#everyConnection")
    void aResetSendsNothingAndLeavesAFreshCardConnected(Kind kind, boolean dedicated) throws Exception {
        byte[] openChannel = {0, 0x70, 0, 0, 1};
        try (Transport transport = Rig.connect(rig.insert(kind, card), dedicated)) {
            assertThat(transport.transmit(openChannel)).startsWith(1);
            card.clearExchanges();

            assertThat(transport.resetCard()).isTrue();
            assertThat(card.exchanges()).isEmpty();
            assertThat(transport.transmit(openChannel)).startsWith(1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCardThatIsPulledDuringACommandIsNotAskedAgain(Kind kind) throws InterruptedException {
        CardReader reader = rig.insert(kind, card);
        try (Usim usim = Usim.open(reader.connectDedicated())) {
            card.cutPowerAfter(1);

            assertThat(fails(Reason.FAILED, () -> assertAuthenticates(usim, card)))
                    .hasMessageContaining("gave no answer");
            assertThat(card.exchanges())
                    .filteredOn(exchange -> exchange.instruction() == 0x88)
                    .hasSize(1);

            rig.remove(reader);
            card.reset();
            rig.insert(reader, card);
            usim.reconnect();
            assertAuthenticates(usim, card);
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterAResetByAnotherProgramThePinIsNeededAgain(Kind kind) throws Exception {
        SoftwareCard locked = SoftwareCard.builder().pin("4711").build();
        CardReader reader = rig.insert(kind, locked);
        try (Usim usim = Usim.open(reader.connect());
                Isim isim = usim.openIsim();
                Usim second = Usim.open(reader.connect())) {
            usim.pin().verify(Secret.of("4711"));
            Rig.asAnotherProgram(reader, true, other -> {});

            fails(Reason.CARD_RESET, () -> usim.read(UsimFiles.IMSI));
            usim.reconnect();
            assertThatThrownBy(() -> usim.read(UsimFiles.IMSI)).isInstanceOf(PinException.class);
            usim.pin().verify(Secret.of("4711"));
            assertThat(isim.read(IsimFiles.IMPI)).isEqualTo(locked.network().impi());

            // Each connection is told, though the JDK's provider gives them one handle.
            fails(Reason.CARD_RESET, () -> second.read(UsimFiles.IMSI));
            second.reconnect();
            assertThat(List.of(usim.read(UsimFiles.IMSI), second.read(UsimFiles.IMSI)))
                    .allSatisfy(imsi -> assertThat(imsi).hasToString(IMSI));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCardThatWasChangedWhileAnIdleConnectionWasOpenCanBeConnectedTo(Kind kind) throws InterruptedException {
        CardReader reader = rig.insert(kind, card);
        try (Usim idle = Usim.open(reader.connect())) {
            rig.remove(reader);
            rig.insert(reader, SoftwareCard.builder().imsi("262019876543210").build());

            try (Usim fresh = Usim.open(reader.connect())) {
                assertThat(fresh.read(UsimFiles.IMSI)).hasToString("262019876543210");
                fails(Reason.CARD_REMOVED, () -> idle.read(UsimFiles.IMSI));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCardThatWasResetWhileAnIdleConnectionWasOpenCanBeConnectedTo(Kind kind) throws Exception {
        CardReader reader = rig.insert(kind, card);
        try (Usim idle = Usim.open(reader.connect())) {
            Rig.asAnotherProgram(reader, true, other -> {});

            try (Usim fresh = Usim.open(reader.connect())) {
                assertThat(fresh.read(UsimFiles.IMSI)).hasToString(IMSI);
                fails(Reason.CARD_RESET, () -> idle.read(UsimFiles.IMSI));
            }
        }
    }
}
