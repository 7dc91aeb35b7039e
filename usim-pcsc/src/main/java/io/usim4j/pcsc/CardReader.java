package io.usim4j.pcsc;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import java.time.Duration;
import java.util.Optional;
import javax.smartcardio.CardTerminal;

/** One reader. It is found by name at each use, so it outlives unplugging and a restart of the service. */
public final class CardReader {
    private final Provider provider;
    private final String name;

    CardReader(Provider provider, String name) {
        this.provider = provider;
        this.name = name;
    }

    /**
     * The caller's own terminal. The JDK's provider gives everyone in the JVM the same connection to a card, so closing
     * the last transport also ends one that the caller made.
     */
    public static CardReader of(CardTerminal terminal) {
        return new CardReader(Provider.of(terminal), terminal.getName());
    }

    /** The name that the service gives it. */
    public String name() {
        return name;
    }

    /**
     * Whether it holds a card now. A reader that was unplugged holds none.
     *
     * @throws LinkException if the service is not running
     */
    public boolean hasCard() {
        try (Terminals terminals = provider.open()) {
            return Failures.call(name, terminals.named(name)::isCardPresent);
        } catch (LinkException e) {
            if (e.reason() == LinkException.Reason.NO_READER) {
                return false;
            }
            throw e;
        }
    }

    /**
     * Waits until it holds a card. Other cards are not held up.
     *
     * @return false if the time ran out
     */
    public boolean awaitCard(Duration timeout) throws InterruptedException {
        return await(true, timeout);
    }

    /**
     * Waits until it holds no card. The card can be used meanwhile.
     *
     * @return false if the time ran out
     */
    public boolean awaitRemoval(Duration timeout) throws InterruptedException {
        return await(false, timeout);
    }

    private boolean await(boolean present, Duration timeout) throws InterruptedException {
        return Polling.until(timeout, () -> Optional.of(this).filter(reader -> reader.hasCard() == present))
                .isPresent();
    }

    /**
     * Connects to the card, and shares it with other programs. Each procedure is one PC/SC transaction.
     *
     * @throws LinkException if there is no card, or it is dedicated to another connection
     */
    public Transport connect() {
        return PcscTransport.connect(provider, name, false);
    }

    /**
     * Connects to the card, and keeps other programs from it until the transport is closed, which lets the library
     * remember selections and file contents. Any thread may use the transport.
     *
     * <p>With the JDK's provider this is one long transaction, and Windows resets a card whose transaction is idle for
     * five seconds. That provider also ties a transaction to a thread, so commands go through a thread of the
     * transport's own unless {@code java.smartcardio/sun.security.smartcardio} is open to this module.
     *
     * @throws LinkException if there is no card, or it is dedicated to another connection
     */
    public Transport connectDedicated() {
        return PcscTransport.connect(provider, name, true);
    }

    @Override
    public String toString() {
        return name;
    }
}
