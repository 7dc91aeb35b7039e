package io.usim4j.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.PowerCuts;
import io.usim4j.Usim;
import io.usim4j.calls.LoggedCall.Kind;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.EmergencyNote;
import io.usim4j.files.calls.ForwardingRecord.Traffic;
import io.usim4j.files.calls.MessageKind;
import io.usim4j.files.calls.PricePerUnit;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.Access;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.SoftwareCard;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The call lists, the charges and the indications. */
class CallRecordsTest {
    private static final OffsetDateTime TIME = OffsetDateTime.parse("2024-03-15T09:41:07-03:30");
    private static final String LONG = "+" + "1234567890".repeat(4) + "1";

    private static LoggedCall call(Kind kind, String number, int seconds) {
        return LoggedCall.of(
                kind,
                Optional.of(number).filter(text -> !text.isEmpty()).map(PhoneNumber::parse),
                TIME,
                Duration.ofSeconds(seconds));
    }

    @Test
    void callsAreCodedAsTheClauseSaysAndTimed() {
        SoftwareCard card = SoftwareCard.create();
        CallLog log = Bench.dedicated(card).calls().log();
        assertThat(log.incoming().orThrow()).isEmpty();
        assertThat(log.outgoing().orThrow()).isEmpty();

        log.add(call(Kind.ANSWERED, "+447700900123", 300));
        log.add(call(Kind.MISSED, "", 0));
        log.add(call(Kind.OUTGOING, "123", 48));
        log.add(call(Kind.OUTGOING, "124", 2));

        assertThat(card.files().record("USIM/6F80", 2))
                .asHexString()
                .isEqualTo("FF".repeat(16) + "0791447700091032FFFFFFFFFFFF" + "42305190147049" + "00012C" + "00FFFFFF");
        assertThat(card.files().record("USIM/6F81", 2)).asHexString().endsWith("42305190147049" + "000030" + "FFFFFF");
        assertThat(log.incoming().orThrow())
                .containsExactly(call(Kind.MISSED, "", 0), call(Kind.ANSWERED, "+447700900123", 300));
        assertThat(log.incomingTime()).hasSeconds(300);
        assertThat(log.outgoingTime()).hasSeconds(50);
    }

    @Test
    void aLongNumberGivesUpItsExtensionWithItsPlace() {
        SoftwareCard card =
                SoftwareCard.builder().file("USIM/6F81", CardFile.cyclic(2, 27)).build();
        Usim usim = Bench.dedicated(card);
        usim.diallingNumbers().update(UsimFiles.MSISDN, 1, "", PhoneNumber.parse("9".repeat(21)));
        usim.calls().log().add(call(Kind.OUTGOING, LONG, 1));
        usim.calls().log().add(call(Kind.OUTGOING, "1", 1));
        assertThat(usim.calls().log().outgoing().orThrow()).endsWith(call(Kind.OUTGOING, LONG, 1));
        assertThat(usim.read(UsimFiles.EXT5)).hasSize(3);

        usim.calls().log().add(call(Kind.OUTGOING, "2", 1));
        assertThat(usim.read(UsimFiles.EXT5)).hasSize(1);
        assertThat(usim.diallingNumbers().list(UsimFiles.MSISDN).orThrow()).hasSize(1);
    }

    @Test
    void whatDoesNotFitWritesNothing() {
        SoftwareCard card = SoftwareCard.create();
        CallLog log = Bench.dedicated(card).calls().log();
        assertThatThrownBy(() -> log.add(call(Kind.MISSED, "1".repeat(121), 1))).isInstanceOf(NoSpaceException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> log.add(call(Kind.MISSED, LONG, 1 << 24)));
        assertThat(Bench.commands(card, 0xDC)).isEmpty();
    }

    @Test
    void aCutLeavesACallWholeOrAbsentAndLosesNoExtensionRecord() {
        PowerCuts.sweep(
                () -> SoftwareCard.builder()
                        .file("USIM/6F4E", CardFile.linearFixed(2, 13))
                        .build(),
                usim -> usim.calls().log().add(call(Kind.ANSWERED, LONG, 5)),
                (card, usim) -> {
                    if (usim.calls().log().incoming().orThrow().isEmpty()) {
                        usim.calls().log().add(call(Kind.ANSWERED, LONG, 5));
                    }
                    assertThat(usim.calls().log().incoming().orThrow()).containsExactly(call(Kind.ANSWERED, LONG, 5));
                });
    }

    @Test
    void aDamagedCallHidesNoOther() {
        String number = "038121F3FFFFFFFFFFFFFFFFFFFF";
        Listing<LoggedCall> calls = Bench.dedicated(SoftwareCard.builder()
                        .file("USIM/6F81", CardFile.cyclic(2, 27).records(number + "42319990147000", number))
                        .build())
                .calls()
                .log()
                .outgoing();
        assertThat(calls.items())
                .singleElement()
                .satisfies(call -> assertThat(call.time()).isEmpty());
        assertThat(calls.problems()).singleElement().asString().contains("record 1", "no date");
    }

    @Test
    void theMeterIsPricedLimitedAndResetWithPin2() {
        SoftwareCard card = SoftwareCard.builder().pinValue(PinId.PIN2, "3579").build();
        Usim usim = Bench.dedicated(card);
        Charges charges = usim.calls().charges();
        assertThat(charges.increase(30)).isEqualTo(new CallMeter(30, OptionalInt.empty(), Optional.empty()));
        usim.calls().log().add(call(Kind.OUTGOING, "1", 7));
        assertThatThrownBy(charges::reset).isInstanceOf(CardRefusedException.class);

        usim.application().pin2().verify(Secret.of("3579"));
        charges.setPrice(PricePerUnit.of("EUR", new BigDecimal("0.250")));
        charges.setMaximum(30);
        assertThat(card.files().read("USIM/6F41")).asHexString().isEqualTo("4555520159");
        assertThat(charges.meter().cost()).contains(new BigDecimal("7.50"));
        assertThat(charges.meter().isExhausted()).isTrue();
        charges.reset();
        usim.calls().log().resetOutgoingTime();
        assertThat(charges.meter().isExhausted()).isFalse();
        assertThat(usim.calls().log().outgoingTime()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"4096", "0.00000001", "-1", "1.2345", "1E+11"})
    void aPriceThatACardCannotHoldIsRefused(String price) {
        assertThatIllegalArgumentException().isThrownBy(() -> PricePerUnit.of("EUR", new BigDecimal(price)));
    }

    @Test
    void aFullMeterIsAValue() {
        Charges charges = Bench.dedicated(SoftwareCard.builder()
                        .file("USIM/6F39", CardFile.cyclic(2, 3))
                        .build())
                .calls()
                .charges();
        assertThat(charges.meter().units()).isEqualTo(0xFFFFFF);
        assertThat(charges.meter().isExhausted()).isTrue();
    }

    @Test
    void unitsThatMayHaveBeenCountedAreNotSentAgain() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        MeteredCall call = usim.calls().charges().startCall(() -> 0);
        card.intercept((command, next) -> {
            byte[] response = next.apply(command);
            return command[1] == 0x32 ? new byte[] {0x6F, 0} : response;
        });
        assertThatThrownBy(() -> call.add(3)).isInstanceOf(CardRefusedException.class);
        call.close();
        assertThat(usim.calls().charges().meter().units()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"8000000000, 91FF000000", "820001000000, 93FF01000002", "FFFFFFFFFF, 11FF000000"})
    void waitingMessagesKeepWhatElseTheRecordHas(String before, String after) {
        SoftwareCard card =
                SoftwareCard.builder().records("USIM/6FCA", before, before).build();
        Indications indications = Bench.dedicated(card).calls().indications(2);
        indications.setWaiting(MessageKind.VOICEMAIL, 300);
        indications.setWaiting(MessageKind.VIDEOMAIL, 2);
        indications.clearWaiting(MessageKind.EMAIL);
        assertThat(card.files().record("USIM/6FCA", 2)).asHexString().isEqualTo(after);
        assertThat(card.files().record("USIM/6FCA", 1)).asHexString().isEqualTo(before);
        assertThat(Bench.commands(card, 0xDC)).hasSize(2);
    }

    @Test
    void whatAHelperNeedsIsReadWithoutThePinUntilItIsHidden() {
        SoftwareCard card = SoftwareCard.builder()
                .pin("1234")
                .file(
                        "MF/7F10/6FE0",
                        CardFile.linearFixed(2, 16).records("416C038121F3").access(Access.ALWAYS, Access.PIN))
                .file(
                        "MF/7F10/6FE1",
                        CardFile.linearFixed(2, 16).records("8000 8103044869").access(Access.ALWAYS, Access.PIN))
                .build();
        Usim usim = Bench.dedicated(card);
        InCaseOfEmergency help = usim.calls().inCaseOfEmergency();
        assertThat(help.numbers().orThrow()).map(String::valueOf).containsExactly("1: Al 123");
        assertThatThrownBy(() -> help.setShown(false)).isInstanceOf(UsimException.class);

        // The software card guards the command with ADM1, as an issuer may.
        usim.application().adm1().verify(Secret.of("88888888"));
        card.clearExchanges();
        help.setShown(false);
        help.setShown(false);
        assertThat(Bench.commands(card, 0x04)).containsExactly("00040800047F106FE0", "00040800047F106FE1");
        assertThat(help.numbers().orThrow()).isEmpty();
        assertThat(help.notes().orThrow()).isEmpty();
        help.setShown(true);
        assertThat(help.notes().orThrow()).containsExactly(new EmergencyNote("", "Hi"));
    }

    @Test
    void aMailboxIsFoundThroughItsIdentifier() {
        Indications indications = Bench.dedicated(SoftwareCard.builder()
                        .records("USIM/6FC9", "0200FF01")
                        .records("USIM/6FC7", "FF", "564D038121F1FFFFFFFFFFFFFFFFFFFF")
                        .build())
                .calls()
                .indications();
        assertThat(Stream.of(MessageKind.values()).flatMap(kind -> indications.mailbox(kind).stream()))
                .map(String::valueOf)
                .containsExactly("2: VM 121");
    }

    @Test
    void forwardingHoldsALongNumberAndWritesOnlyChanges() {
        SoftwareCard card = SoftwareCard.create();
        Usim usim = Bench.dedicated(card);
        Indications indications = usim.calls().indications();
        Forwarding on = new Forwarding(Set.of(Traffic.VOICE, Traffic.SMS), Optional.of(PhoneNumber.parse(LONG)));
        indications.setForwarding(Forwarding.OFF);
        indications.setForwarding(on);
        indications.setForwarding(on);
        assertThat(Bench.commands(card, 0xDC)).hasSize(3);
        assertThat(card.files().record("USIM/6FCB", 1)).asHexString().isEqualTo("01090B9121436587092143658709FF01");
        assertThat(indications.forwarding()).isEqualTo(on);

        indications.setForwarding(Forwarding.OFF);
        assertThat(card.files().record("USIM/6FCB", 1)).asHexString().isEqualTo("0100" + "FF".repeat(14));
        assertThat(usim.read(UsimFiles.EXT7)).isEmpty();
    }
}
