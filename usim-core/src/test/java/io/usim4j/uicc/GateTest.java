package io.usim4j.uicc;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.usim4j.Bench;
import io.usim4j.Isim;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the applications on one card share, and when what is known of it is forgotten. */
class GateTest {
    private final SoftwareCard card = SoftwareCard.create();
    private final Usim usim = Bench.dedicated(card);
    private final TransparentFile fplmn = usim.application().transparentFile(UsimFiles.FPLMN.path());

    /** The SELECT may have run, so the file that was current before it is not any more. */
    @ParameterizedTest
    @EnumSource(names = {"TIMEOUT", "RESPONSE_LOST"})
    void afterAFailedExchangeNothingIsRemembered(LinkException.Reason reason) {
        usim.services();
        fplmn.read();
        card.intercept((command, real) -> {
            real.apply(hex("00A4000C026F7E").toArray());
            throw new LinkException(reason, "Lost");
        });
        assertThatExceptionOfType(LinkException.class).isThrownBy(fplmn::read);
        card.intercept(null);
        card.clearExchanges();

        fplmn.update(0, hex("62F220"));
        usim.services();
        assertThat(card.files().read("USIM/6F7B")).startsWith(0x62);
        assertThat(Bench.commands(card, 0xB0)).hasSize(1);
    }

    @Test
    void norAfterASelectThatTheTransportGaveUpOn() {
        fplmn.read();
        card.intercept((command, real) -> {
            real.apply(command);
            throw new ServiceNotAvailableException("This link cannot give an FCP");
        });
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> usim.application().describe(UsimFiles.LOCI.path()));
        card.intercept(null);

        fplmn.update(0, hex("62F220"));
        assertThat(card.files().read("USIM/6F7B")).startsWith(0x62);
    }

    @Test
    void aWriteDropsWhatWasReadOfItsFileAlone() {
        usim.application().adm1().verify(Secret.of("88888888"));
        usim.services();
        usim.read(UsimFiles.IMSI);
        usim.application().transparentFile(UsimFiles.UST.path()).update(0, hex("00"));
        card.clearExchanges();

        usim.read(UsimFiles.IMSI);
        assertThat(card.exchanges()).isEmpty();
        assertThat(usim.services().has(2)).isFalse();
        usim.application().describe(FilePath.ADF);
        assertThat(Bench.commands(card, 0xC0)).hasSize(1);
    }

    @Test
    void theCardsOwnCommandsWriteNothingOnAnUnknownSelection() {
        Application logical = Usim.builder(card::transmit)
                .channelMode(ChannelMode.LOGICAL)
                .open()
                .application();
        Channel basic = logical.card().basicChannel();
        logical.procedure(() -> basic.selection().arrived(FilePath.MF.child(0x2F05), false));

        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> logical.procedure(
                        () -> basic.send(Instruction.UPDATE_BINARY.command(0, 0).withData(hex("00")))));
    }

    @Test
    void aChannelThatIsGrantedAgainAfterAResetIsNotItsOldOwnersAnyMore() {
        Isim stale = usim.openIsim();
        TransparentFile ist = stale.application().transparentFile(FilePath.parse("ADF/6F07"));
        Bytes content = ist.read();
        card.reset();
        card.answerNext("01A404", "6A82");
        card.answerNext("01A408", "6A82");
        assertThatExceptionOfType(ServiceNotAvailableException.class)
                .isThrownBy(() -> usim.application().openAnother(hex("A000000001")));
        assertThat(usim.application().openAnother(hex(TwoUsims.A)).channel()).isEqualTo(1);

        assertThat(ist.read()).isEqualTo(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"009000", "149000", "01029000", "016F00"})
    void aChannelThatCannotBeIsNotUsed(String answer) {
        card.answerNext("0070", answer);

        assertThat(usim.openIsim().application().channel()).isZero();
        assertThat(Bench.commands(card, 0x70)).hasSize(1);
    }

    @Test
    void theTransportClosesWithTheLastApplication() {
        List<String> closed = new ArrayList<>();
        Transport link = new ForwardingTransport(card::transmit) {
            @Override
            public void close() {
                closed.add("closed");
            }

            @Override
            public void reconnect() {
                closed.add("reconnected");
            }

            @Override
            public Optional<Bytes> atr() {
                return Optional.of(hex("3B00"));
            }
        };
        Usim first = Usim.open(link);
        Isim second = first.openIsim();
        first.close();
        assertThat(closed).isEmpty();

        SessionLife life = Internals.of(second.application()).life();
        second.application().close();
        second.close();
        assertThat(closed).hasSize(1);
        assertThat(life.hasEnded()).isTrue();

        Application bare = Application.masterFile(link);
        assertThat(bare.atr()).hasValue(hex("3B00"));
        bare.close();
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(bare::reconnect)
                .withMessage("The card is closed");
        assertThat(closed).containsExactly("closed", "closed");
    }

    @Test
    void aThreadKnowsWhetherItHoldsTheCard() {
        Internals internals = Internals.of(usim.application());

        assertThat(internals.holdsCard()).isFalse();
        assertThat(usim.application().procedure(internals::holdsCard)).isTrue();
    }

    @Test
    void aStatusThatFindsTheAdfKeepsOnlyWhatItConfirms() {
        Fcp adf = usim.application().describe(FilePath.ADF);
        Selection selection = new Selection();
        selection.arrived(UsimFiles.FPLMN.path(), false);
        selection.foundInAdf(adf);
        assertThat(selection.file).isEqualTo(UsimFiles.FPLMN.path());

        selection.arrived(UsimFiles.ICCID.path(), false);
        selection.foundInAdf(adf);
        assertThat(selection.file).isNull();
        assertThat(selection.isChosen()).isFalse();
    }
}
