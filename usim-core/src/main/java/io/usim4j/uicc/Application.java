package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An application on a UICC, at the level of TS 102 221: files by path, PINs and raw commands. The typed procedures are
 * built on it, and so can yours be.
 *
 * <p>It is safe to share between threads. Each call holds the card from its first command to its last.
 */
public final class Application implements AutoCloseable {
    /** The first bytes of every USIM's AID (TS 101 220 Annex E). */
    public static final Bytes USIM = Bytes.of(0xA0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x02);

    /** The first bytes of every ISIM's AID (TS 101 220 Annex E). */
    public static final Bytes ISIM = Bytes.of(0xA0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x04);

    private static final int MIN_AID = 5;
    private static final int MAX_AID = 16;

    private final Card card;
    private final Bytes aid;
    private final ChannelMode mode;
    private final ContentCache cache = new ContentCache(this);
    private @Nullable Selector selector;
    private boolean closed;

    private Application(Card card, Bytes aid, ChannelMode mode) {
        this.card = card;
        this.aid = aid;
        this.mode = mode;
    }

    /**
     * Selects the first application whose AID begins with these bytes. The application owns the transport from here
     * on, and closes it if this fails.
     *
     * @throws ServiceNotAvailableException if the card has no such application, or is a 2G-only SIM
     */
    public static Application open(Transport transport, Bytes aid, ChannelMode mode) {
        return open(new Card(transport), aid, mode);
    }

    private static Application open(Card card, Bytes aid, ChannelMode mode) {
        if (aid.length() < MIN_AID || aid.length() > MAX_AID) {
            throw new IllegalArgumentException("An AID has 5 to 16 bytes, not " + aid.length());
        }
        Application application = new Application(card, aid, Objects.requireNonNull(mode, "mode"));
        card.locked(() -> card.add(application));
        try {
            application.procedure(application::selector);
        } catch (RuntimeException e) {
            application.close();
            throw e;
        }
        return application;
    }

    /**
     * Opens a second application on the same card, on a logical channel of its own if the card grants one. Otherwise
     * the two take turns on one channel, which ends the other's session each time. The transport closes with the last.
     *
     * @throws ServiceNotAvailableException if the card has no such application, or only the platform may select it
     */
    public Application openAnother(Bytes otherAid) {
        if (mode == ChannelMode.ATTACHED) {
            throw new ServiceNotAvailableException("On an attached channel only the platform may open "
                    + ApplicationFinder.name(otherAid) + ": open a channel to it there, and attach to that");
        }
        return procedure(() -> open(card, otherAid, ChannelMode.LOGICAL));
    }

    /** The AID, or its first bytes, that this was opened with. */
    public Bytes aid() {
        return aid;
    }

    /** The card's answer to reset, if the transport can see it. */
    public Optional<Bytes> atr() {
        return card.locked(() -> card.transport().atr());
    }

    /** The logical channel in use. */
    public int channel() {
        return procedure(() -> selector().session().channel().number());
    }

    /**
     * Runs several calls with no other thread or program in between. Calls nest. Do not wait for a person or a server
     * inside one: other programs are blocked, and Windows resets a card that is held idle for five seconds.
     */
    public <T extends @Nullable Object> T procedure(Supplier<T> steps) {
        return card.locked(() -> {
            requireOpen();
            return card.hold(steps);
        });
    }

    /** As {@link #procedure(Supplier)}, with no result. */
    public void procedure(Runnable steps) {
        procedure(() -> {
            steps.run();
            return true;
        });
    }

    /**
     * The FCP of a file or directory.
     *
     * @throws CardRefusedException if there is no such file
     */
    public Fcp describe(FilePath path) {
        return procedure(() -> selector().describe(path));
    }

    /** The FCP of a file or directory, or empty if there is no such file. */
    public Optional<Fcp> find(FilePath path) {
        try {
            return Optional.of(describe(path));
        } catch (CardRefusedException e) {
            if (e.reason() == CardRefusedException.Reason.NOT_FOUND) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** A transparent file. Nothing is sent until it is used. */
    public TransparentFile transparentFile(FilePath path) {
        return new TransparentFile(new FileAccess(this, path));
    }

    /** A linear fixed or cyclic file. Nothing is sent until it is used. */
    public RecordFile recordFile(FilePath path) {
        return new RecordFile(new FileAccess(this, path));
    }

    /** A BER-TLV file. Nothing is sent until it is used. */
    public BerTlvFile berTlvFile(FilePath path) {
        return new BerTlvFile(this, path, 0);
    }

    /**
     * The BER-TLV file that has this short identifier in a directory. Use only one that the card itself gave, as on
     * some cards the standard ones reach other files.
     *
     * @throws IllegalArgumentException unless the short identifier is 1 to 30
     */
    public BerTlvFile berTlvFile(FilePath directory, int sfi) {
        if (sfi < 1 || sfi > 30) {
            throw new IllegalArgumentException("A short file identifier is 1 to 30, not " + sfi);
        }
        return new BerTlvFile(this, directory, sfi);
    }

    /** The application's PIN, or the universal PIN where that stands in for it. */
    public Pin pin() {
        return new Pin(this, PinKey.Role.PIN, false);
    }

    /** The application's second PIN, which guards files such as EF_FDN and EF_EST. */
    public Pin pin2() {
        return new Pin(this, PinKey.Role.PIN2, false);
    }

    /** The issuer's first administrative key, 8 bytes, as supplied with programmable cards. It cannot be unblocked. */
    public Pin adm1() {
        return new Pin(this, PinKey.Role.ADM1, false);
    }

    /**
     * Sends a command with this application active and the current directory inside it, as AUTHENTICATE needs. Call
     * {@link #refresh()} after a command that selects or changes files.
     *
     * @return the response, whatever its status word
     */
    public Response send(Command command) {
        return procedure(() -> {
            selector().enterApplication();
            return selector().session().channel().send(command);
        });
    }

    /**
     * Sends a command straight after the last one, with no selection in between, as the later blocks of a chain need.
     * Call it in the same {@link #procedure(Supplier) procedure} as the {@link #send(Command)} that it follows.
     */
    public Response sendNext(Command command) {
        return procedure(() -> selector().session().channel().send(command));
    }

    /**
     * The exception to throw for a refusal. "Access denied" becomes a {@link PinException} when it is the
     * application's PIN that is missing, which takes a few commands to find out.
     */
    public UsimException explain(CardRefusedException refusal) {
        if (refusal.reason() != CardRefusedException.Reason.ACCESS_DENIED) {
            return refusal;
        }
        return procedure(
                () -> PinNeed.find(this).<UsimException>map(need -> need).orElse(refusal));
    }

    /** Where procedures remember what they have read. */
    public ContentCache cache() {
        return cache;
    }

    /** Forgets every selection and file content, as after a REFRESH from the card (TS 102 223 6.4.7). */
    public void refresh() {
        card.locked(card::forget);
    }

    /** Connects again after a {@link LinkException} and selects the application. The PIN must be verified again. */
    public void reconnect() {
        card.locked(() -> {
            requireOpen();
            card.reconnect();
            procedure(this::selector);
        });
    }

    /** Closes the application's channel, and the transport unless another application is using it. */
    @Override
    public void close() {
        card.locked(() -> {
            closed = true;
            try {
                if (selector != null) {
                    Sessions.end(card, selector.session());
                }
            } finally {
                selector = null;
                card.remove(this);
            }
        });
    }

    private void requireOpen() {
        if (closed) {
            throw new LinkException(LinkException.Reason.CLOSED, "The " + ApplicationFinder.name(aid) + " is closed");
        }
    }

    Selector selector() {
        if (selector == null) {
            selector = new Selector(Sessions.start(card, aid, mode));
        }
        return selector;
    }

    Card card() {
        return card;
    }

    void forget() {
        cache.clear();
        if (selector != null) {
            selector.forget();
        }
    }

    /** Before reconnecting. The old channel is given back in case the card still has it. */
    void abandonSession() {
        if (selector != null) {
            Sessions.end(card, selector.session());
            selector = null;
        }
    }
}
