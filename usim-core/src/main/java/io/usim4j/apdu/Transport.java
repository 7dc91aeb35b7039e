package io.usim4j.apdu;

import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way to a card: bytes in, bytes out. A lambda is enough; the defaults are safe for any card.
 *
 * <p>The library calls a transport from one thread at a time, though not always the same one. It copes with 61xx and
 * 6Cxx whether or not the transport has dealt with them. Any exception that is not the library's own becomes a
 * {@link LinkException}.
 */
@FunctionalInterface
public interface Transport extends AutoCloseable {
    /** The transmission protocol, which decides how a command is framed (TS 102 221 7.3). */
    enum Protocol {
        /** Every command has P3, and a command with data has no Le. */
        T0,
        /** APDUs pass unchanged. */
        T1,
        /** APDUs pass unchanged, and the answers may be those of either protocol. */
        UNKNOWN
    }

    /** Marks a card that nothing else can reach, so that selections and file contents can be remembered. */
    static Transport dedicated(Transport transport) {
        return new ForwardingTransport(transport) {
            @Override
            public boolean isDedicated() {
                return true;
            }

            @Override
            public Optional<Transport> openApplication(Bytes aid) {
                return super.openApplication(aid).map(Transport::dedicated);
            }
        };
    }

    /**
     * Sends one command and returns any data followed by SW1 and SW2. The library wipes a command that holds a PIN
     * afterwards, so copy what must be kept.
     */
    byte[] transmit(byte[] command) throws IOException;

    /** The protocol in use; unknown by default. */
    default Protocol protocol() {
        return Protocol.UNKNOWN;
    }

    /** The card's answer to reset, if the transport can see it. */
    default Optional<Bytes> atr() {
        return Optional.empty();
    }

    /**
     * Whether nothing else can reach the card. False by default: every procedure then makes sure of its application
     * and reads its files afresh.
     */
    default boolean isDedicated() {
        return false;
    }

    /** Runs one procedure while other programs are kept from the card. The library never nests these calls. */
    default <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        return procedure.get();
    }

    /**
     * For platforms that select applications themselves, as modems and handsets do. The library sends no SELECT by AID
     * and no MANAGE CHANNEL over the result, and closes it when done.
     *
     * @param aid the AID, or its first bytes
     * @return a transport on which that application is active; by default empty, and the library selects it
     */
    default Optional<Transport> openApplication(Bytes aid) {
        return Optional.empty();
    }

    /** The logical channel, 0 to 19, that the library puts in each class byte; 0 by default. */
    default int channel() {
        return 0;
    }

    /** Connects again after a {@link LinkException}. Does nothing by default. */
    default void reconnect() {}

    /**
     * Resets the card and connects to it again, as a REFRESH may ask and as resuming needs. The library calls it only
     * for a session or a toolkit that you started, and never inside {@link #exclusively}.
     *
     * @return false if this transport cannot reset a card, as by default
     */
    default boolean resetCard() {
        return false;
    }

    /**
     * Whether a modem or a handset's platform initialises the card and serves its toolkit. The library then refuses to
     * do either. False by default; an application that is attached, or opened by the platform, counts as such anyway.
     */
    default boolean isOwnedByPlatform() {
        return false;
    }

    /** Releases the card. Closing twice is harmless. Does nothing by default. */
    @Override
    default void close() {}
}
