package io.usim4j.pcsc;

import static io.usim4j.pcsc.Rig.fails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException.Reason;
import io.usim4j.files.UsimFiles;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import javax.smartcardio.Card;
import javax.smartcardio.CardChannel;
import javax.smartcardio.CardException;
import javax.smartcardio.CardNotPresentException;
import javax.smartcardio.CardTerminal;
import javax.smartcardio.CardTerminals;
import javax.smartcardio.CommandAPDU;
import javax.smartcardio.ResponseAPDU;
import javax.smartcardio.TerminalFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.InOrder;

/** What a virtual reader cannot do, and the exact calls that reach a provider. */
class MockedProviderTest {
    private final SoftwareCard uicc = SoftwareCard.create();
    private final CardChannel channel = mock();
    private final Card card = mock();
    private final CardTerminal terminal = named("Mock Reader 00");

    private static CardTerminal named(String name) {
        CardTerminal terminal = mock();
        when(terminal.getName()).thenReturn(name);
        return terminal;
    }

    private static Pcsc with(CardTerminal... readers) throws CardException {
        CardTerminals terminals = mock();
        when(terminals.list()).thenReturn(List.of(readers));
        TerminalFactory factory = mock();
        when(factory.terminals()).thenReturn(terminals);
        return Pcsc.of(factory);
    }

    private static String send(Transport transport, String command) throws IOException {
        return Bytes.of(transport.transmit(Bytes.fromHex(command).toArray())).toHex();
    }

    @BeforeEach
    void insertCard() throws CardException {
        when(terminal.connect("*")).thenReturn(card);
        when(card.getProtocol()).thenReturn("T=0");
        when(card.getBasicChannel()).thenReturn(channel);
        when(channel.transmit(any()))
                .thenAnswer(call -> new ResponseAPDU(
                        uicc.transmit(call.<CommandAPDU>getArgument(0).getBytes())));
    }

    @Test
    void findsAReaderByIndexNameOrPart() throws CardException {
        Pcsc pcsc = with(named("ACS ACR38 0"), named("ACS ACR38 01"), named("Identiv uTrust"));

        assertThat(pcsc.reader(2).name()).isEqualTo("Identiv uTrust");
        assertThat(pcsc.reader(" identiv ").name()).isEqualTo("Identiv uTrust");
        assertThat(pcsc.reader("ACS ACR38 0").name()).isEqualTo("ACS ACR38 0");
        assertThat(fails(Reason.NO_READER, () -> pcsc.reader("acs")))
                .hasMessageContaining("Several", "1 \"ACS ACR38 01\"");
        assertThat(fails(Reason.NO_READER, () -> pcsc.reader("Omnikey"))).hasMessageContaining("No reader's name");
        assertThat(fails(Reason.NO_READER, () -> pcsc.reader(3))).hasMessageContaining("There is no reader 3");
    }

    /** What the JDK's provider throws when pcscd turns a client away at once. */
    @Test
    void aRefusedContextIsNotTakenForAStoppedService() {
        Exception refused = new NoSuchAlgorithmException("Error constructing", new Exception("SCARD_W_INSERTED_CARD"));

        assertThat(Failures.noService(refused)).hasMessageContaining("refuses this user");
    }

    @Test
    void theFirstReaderWithACardIsFoundPastOneThatWasUnplugged() throws CardException {
        CardTerminal unplugged = named("Gone");
        when(unplugged.isCardPresent()).thenThrow(new CardException("failed", new Exception("SCARD_E_UNKNOWN_READER")));
        when(terminal.isCardPresent()).thenReturn(true);

        assertThat(with(unplugged, named("Empty"), terminal).readerWithCard().name())
                .isEqualTo("Mock Reader 00");
    }

    @ParameterizedTest
    @CsvSource({
        "SCARD_E_NO_SERVICE, NO_SERVICE, pcscd",
        "SCARD_E_SERVICE_STOPPED, NO_SERVICE, restarted",
        "SCARD_W_SECURITY_VIOLATION, NO_SERVICE, polkit",
        "SCARD_W_INSERTED_CARD, NO_SERVICE, polkit",
        "SCARD_E_NO_MEMORY, FAILED, no card handle left",
        "SCARD_E_READER_UNAVAILABLE, NO_READER, plug it in",
        "SCARD_E_NO_SMARTCARD, NO_CARD, insert one",
        "SCARD_W_UNRESPONSIVE_CARD, NO_CARD, the right way round",
        "SCARD_W_RESET_CARD, CARD_RESET, verify the PIN again",
        "SCARD_E_SHARING_VIOLATION, FAILED, exclusive use by another program",
        "SCARD_E_TIMEOUT, TIMEOUT, in time",
        "SCARD_F_INTERNAL_ERROR, FAILED, SCARD_F_INTERNAL_ERROR"
    })
    void eachCodeHasAReasonAndACure(String code, Reason reason, String cure) throws CardException {
        when(terminal.connect("*")).thenThrow(new CardException("connect() failed", new Exception(code)));

        assertThat(fails(reason, CardReader.of(terminal)::connect)).hasMessageContaining(cure);
    }

    @Test
    void anEmptyReaderIsNoCardWhateverCodeComesWithIt() throws CardException {
        // Windows gives this code for an empty reader.
        when(terminal.connect("*"))
                .thenThrow(new CardNotPresentException("No card", new Exception("SCARD_W_REMOVED_CARD")));

        fails(Reason.NO_CARD, CardReader.of(terminal)::connect);
    }

    @Test
    void aSharedProcedureIsOneTransactionAndClosingLeavesTheCardAlone() throws CardException {
        try (Usim usim = Usim.open(CardReader.of(terminal).connect())) {
            clearInvocations(card, channel);
            usim.read(UsimFiles.IMSI);
        }

        InOrder order = inOrder(card, channel);
        order.verify(card).beginExclusive();
        order.verify(channel, times(3)).transmit(any());
        order.verify(card).endExclusive();
        order.verify(card).disconnect(false);
        order.verifyNoMoreInteractions();
    }

    @Test
    void onADedicatedCardAnAuthenticationCostsOnlyItsExchanges() throws CardException {
        try (Usim usim = Usim.open(CardReader.of(terminal).connectDedicated())) {
            clearInvocations(terminal, card, channel);
            Rig.assertAuthenticates(usim, uicc);

            verify(channel, times(2)).transmit(any());
            verifyNoInteractions(terminal, card);
        }
    }

    @Test
    void theResultOfAProcedureOutlivesAFailureToEndItsTransaction() throws CardException {
        try (Usim usim = Usim.open(CardReader.of(terminal).connect())) {
            doThrow(new CardException("SCARD_W_RESET_CARD")).when(card).endExclusive();

            Rig.assertAuthenticates(usim, uicc);
            fails(Reason.CARD_RESET, () -> usim.read(UsimFiles.IMSI));
        }
    }

    @Test
    void aDedicatedConnectionThatGetsNoTransactionIsGivenUp() throws CardException {
        doThrow(new CardException("SCARD_E_SHARING_VIOLATION")).when(card).beginExclusive();

        fails(Reason.FAILED, CardReader.of(terminal)::connectDedicated);
        verify(card).disconnect(false);
    }

    @Test
    void framesForT0() throws IOException {
        try (Transport transport = CardReader.of(terminal).connect()) {
            send(transport, "80F2000C");
            send(transport, "00A40004023F0000");
        }
        assertThat(Rig.commands(uicc)).containsExactly("80F2000C00", "00A40004023F00");
    }

    @Test
    void whatIsNotACommandNeverReachesTheCard() throws CardException {
        try (Transport transport = CardReader.of(terminal).connect()) {
            fails(Reason.FAILED, () -> send(transport, "00A4"));
            assertThat(fails(Reason.FAILED, () -> send(transport, "002000010834373131")))
                    .hasNoCause()
                    .hasMessageContaining("Lc");
            assertThat(fails(Reason.FAILED, () -> send(transport, "01B0000001")))
                    .hasMessageContaining("channel 1 was not opened");
        }
        verify(channel, never()).transmit(any());
    }

    @Test
    void aCardThatDoesNotKnowACommandIsNotBlamedOnTheProvider() throws IOException {
        uicc.intercept((command, real) -> new byte[] {0x6D, 0x00});

        try (Transport transport = CardReader.of(terminal).connect()) {
            assertThat(send(transport, "80CB00800181")).isEqualTo("6D00");
        }
    }
}
