package io.usim4j.pcsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.usim4j.IdentityModule;
import io.usim4j.apdu.Transport;
import io.usim4j.auth.AkaResult;
import io.usim4j.error.LinkException;
import io.usim4j.testing.InProcess;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.smartcardio.Card;
import javax.smartcardio.CardException;
import javax.smartcardio.TerminalFactory;
import jnasmartcardio.Smartcardio;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.provider.Arguments;

/** The two virtual readers of the sandbox's pcscd. Closing it takes its cards out. */
final class Rig implements AutoCloseable {
    static final String IMSI = "001010123456789";
    static final Duration PATIENCE = Duration.ofSeconds(20);

    /** The readers take turns, so that a test need not wait for pcscd to miss the last test's card. */
    private static int turn;

    enum Kind {
        JDK,
        JNA;

        Pcsc pcsc() {
            return this == JDK ? Pcsc.jdk() : Pcsc.jnasmartcardio();
        }
    }

    /** What another program does with the card. */
    @FunctionalInterface
    interface Visit {
        void to(Card card) throws CardException;
    }

    private final Map<Integer, VirtualReader> inserted = new HashMap<>();

    static Stream<Arguments> everyConnection() {
        return Stream.of(Kind.values()).flatMap(kind -> Stream.of(Arguments.of(kind, false), Arguments.of(kind, true)));
    }

    static Transport connect(CardReader reader, boolean dedicated) {
        return dedicated ? reader.connectDedicated() : reader.connect();
    }

    CardReader insert(Kind kind, SoftwareCard card) throws InterruptedException {
        Pcscd.start();
        return insert(kind.pcsc().reader(turn++ % 2), card);
    }

    CardReader insert(CardReader reader, SoftwareCard card) throws InterruptedException {
        assertThat(reader.awaitRemoval(PATIENCE)).isTrue();
        push(reader, card);
        assertThat(reader.awaitCard(PATIENCE)).isTrue();
        return reader;
    }

    /** Inserts a card, and does not wait for pcscd to see it. */
    void push(CardReader reader, SoftwareCard card) {
        inserted.put(slot(reader), VirtualReader.insert(card, Pcscd.PORT + slot(reader)));
    }

    void remove(CardReader reader) throws InterruptedException {
        inserted.remove(slot(reader)).close();
        assertThat(reader.awaitRemoval(PATIENCE)).isTrue();
    }

    private static int slot(CardReader reader) {
        return reader.name().endsWith("1") ? 1 : 0;
    }

    /** A client of pcscd with a context of its own, which shares nothing with the library. */
    static void asAnotherProgram(CardReader reader, boolean reset, Visit visit) throws CardException {
        Smartcardio.JnaCardTerminals context;
        try {
            context = (Smartcardio.JnaCardTerminals) TerminalFactory.getInstance("PC/SC", null, new Smartcardio())
                    .terminals();
        } catch (NoSuchAlgorithmException e) {
            throw new CardException(e);
        }
        try {
            Card card = context.getTerminal(reader.name()).connect("*");
            visit.to(card);
            card.disconnect(reset);
        } finally {
            context.close();
        }
    }

    static LinkException fails(LinkException.Reason reason, ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isInstanceOf(LinkException.class);
        if (((LinkException) thrown).reason() != reason) {
            throw new AssertionError("Expected " + reason + ", not " + ((LinkException) thrown).reason(), thrown);
        }
        return (LinkException) thrown;
    }

    static void assertAuthenticates(IdentityModule module, SoftwareCard card) {
        module.application().procedure(() -> {
            Challenge challenge = card.network().challenge();
            AkaResult result = module.authenticate(InProcess.aka(challenge));
            assertThat(((AkaResult.Success) result).ck().reveal()).isEqualTo(challenge.ck());
        });
    }

    static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    static List<String> commands(SoftwareCard card) {
        return card.exchanges().stream().map(RecordedExchange::commandHex).toList();
    }

    @Override
    public void close() {
        inserted.values().forEach(VirtualReader::close);
    }
}
