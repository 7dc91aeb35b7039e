package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.internal.Internals;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An application on a UICC, at the level of TS 102 221: files by path, PINs and raw commands. The typed procedures are
 * built on it, and so can yours be.
 *
 * <p>It is safe to share between threads. Each call holds the card from its first command to its last.
 *
 * <p>Any call that reaches the card, here or through a file or a PIN, throws {@link LinkException} if the link fails or
 * this is closed. One on a file throws {@link CardRefusedException} if the file is missing or the card refuses,
 * {@link PinException} if that is for want of the PIN, {@link MalformedDataException} if the file has another
 * structure, and {@link ServiceNotAvailableException} if an attached application is not active, or a write is held back
 * because the card does not say which is.
 */
public final class Application implements AutoCloseable {
    /** The first bytes of every USIM's AID (TS 101 220 Annex E). */
    public static final Bytes USIM = Bytes.of(0xA0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x02);

    /** The first bytes of every ISIM's AID (TS 101 220 Annex E). */
    public static final Bytes ISIM = Bytes.of(0xA0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x04);

    /** The first bytes of the AID of a USIM whose SUPI is not an IMSI (TS 31.102 Annex N). */
    public static final Bytes NON_IMSI_USIM = Bytes.of(0xA0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x0B);

    static {
        Internals.install(ApplicationInternals.DOOR);
    }

    private final Card card;
    private final Bytes aid;
    private final ChannelMode mode;
    private final Session session;
    private final Selector selector;
    private final Internals internals = new ApplicationInternals(this);
    private boolean closed;

    private Application(Card card, Bytes aid, ChannelMode mode, boolean lastSelected) {
        this.card = card;
        this.aid = aid;
        this.mode = Objects.requireNonNull(mode, "mode");
        this.session = new Session(card, aid, mode, lastSelected);
        this.selector = new Selector(session);
    }

    /**
     * Selects the first application whose AID begins with these bytes. The application owns the transport from here
     * on, and closes it if this fails. {@link #USIM} also finds a {@link #NON_IMSI_USIM} on a card that has no other.
     *
     * @throws ServiceNotAvailableException if the card has no such application, or is a 2G-only SIM
     * @throws CardRefusedException if the card refuses to select it
     * @throws IllegalArgumentException unless the AID has 5 to 16 bytes
     */
    public static Application open(Transport transport, Bytes aid, ChannelMode mode) {
        return open(new Card(transport), aid, mode, false);
    }

    static Application open(Card card, Bytes aid, ChannelMode mode, boolean lastSelected) {
        if (aid.length() < Aids.MIN_LENGTH || aid.length() > Aids.MAX_LENGTH) {
            throw new IllegalArgumentException("An AID has 5 to 16 bytes, not " + aid.length());
        }
        Application application = new Application(card, aid, mode, lastSelected);
        card.locked(() -> card.add(application));
        try {
            application.procedure(application.session::channel);
        } catch (RuntimeException e) {
            application.close();
            throw e;
        }
        return application;
    }

    /**
     * The card with no application, for the files under the MF such as EF_ICCID and EF_DIR. It works on a card that has
     * no USIM or refuses to select it. Nothing is sent yet, and the result owns the transport. Whatever needs an
     * application throws {@link ServiceNotAvailableException}; {@link #openAnother} opens one.
     */
    public static Application masterFile(Transport transport) {
        Card card = new Card(transport);
        Application none = new Application(card, Bytes.EMPTY, ChannelMode.BASIC, false);
        card.locked(() -> card.add(none));
        return none;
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
                    + Aids.name(otherAid) + ": open a channel to it there, and attach to that");
        }
        return procedure(() -> {
            if (!aid.isEmpty() && (otherAid.startsWith(aid) || aid.startsWith(otherAid))) {
                // From here on the first bytes no longer tell the two apart.
                session.wholeAid();
            }
            return open(card, otherAid, ChannelMode.LOGICAL, false);
        });
    }

    /** The AID, or its first bytes, that this was opened with; no bytes for the {@link #masterFile}. */
    public Bytes aid() {
        return aid;
    }

    /**
     * The whole AID of the application in use, which tells it from another of its kind. The card is asked if it has
     * not given it yet; empty if it will not.
     *
     * @throws ServiceNotAvailableException if the application is attached, and not active
     */
    public Optional<Bytes> wholeAid() {
        return procedure(session::wholeAid);
    }

    /** The card's answer to reset, if the transport can see it. */
    public Optional<Bytes> atr() {
        return card.locked(() -> card.transport().atr());
    }

    /** The logical channel in use. */
    public int channel() {
        return procedure(() -> session.channel().number());
    }

    /**
     * Runs several calls with no other thread or program in between. Calls nest. Do not wait for a person or a server
     * inside one: other programs are blocked, and Windows resets a card that is held idle for five seconds.
     */
    public <T extends @Nullable Object> T procedure(Supplier<T> steps) {
        T result = card.locked(() -> {
            requireOpen();
            return card.hold(steps);
        });
        if (!card.isLockedByThisThread()) {
            card.proactive().attend();
        }
        return result;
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
     * @throws MalformedDataException if the card's answer is not an FCP
     */
    public Fcp describe(FilePath path) {
        return procedure(() -> {
            try {
                return selector.describe(path);
            } catch (CardRefusedException e) {
                throw path.equals(FilePath.ADF) ? e : PinNeed.explain(this, e);
            }
        });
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

    /**
     * Random bytes from the card's generator (GET CHALLENGE, TS 102 221 11.1.18), whose quality is the card's affair.
     *
     * @throws CardRefusedException if the card has no such command, or not for this length
     * @throws MalformedDataException if it gives another number of bytes
     * @throws IllegalArgumentException unless the length is 1 to 256
     */
    public Bytes challenge(int length) {
        Command command = Instruction.GET_CHALLENGE.command(0, 0).expecting(length);
        Response response = send(command);
        StatusWord status = response.status();
        if (!status.isSuccess()) {
            throw new CardRefusedException(command.name(), status.value(), status.meaning());
        }
        if (response.data().length() != length) {
            throw new MalformedDataException(
                    "response to GET CHALLENGE", 0, "it has " + response.data().length() + " bytes, not " + length);
        }
        return response.data();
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
     * Sends a command with this application active and the current directory inside it, as AUTHENTICATE needs. After a
     * SELECT that is sent here, the next commands go to what it selected, until a typed call or, on a shared card, the
     * end of the {@link #procedure(Supplier) procedure}. The library's promises hold for raw commands too.
     *
     * @return the response, whatever its status word
     * @throws PinException if the command presents a PIN or key and this may be the last try; nothing is sent then
     * @throws ServiceNotAvailableException if the command may write, and the last SELECT failed or the card does not say
     *     which application is active; nothing is sent then
     */
    public Response send(Command command) {
        return sendRaw(command, true, false);
    }

    /** As {@link #send}, for a PIN or key that is to be presented even if a wrong value would block it. */
    public Response sendAllowingLastTry(Command command) {
        return sendRaw(command, true, true);
    }

    /**
     * Sends a command straight after the last one, with no selection in between.
     *
     * @deprecated Call {@link #send} inside one {@link #procedure(Supplier) procedure}, where it selects nothing between
     *     two commands.
     */
    @Deprecated
    public Response sendNext(Command command) {
        return sendRaw(command, false, false);
    }

    private Response sendRaw(Command command, boolean enter, boolean lastTryAllowed) {
        return procedure(() -> {
            Channel channel = session.channel();
            Effect effect = Effect.of(command);
            if (enter && !aid.isEmpty() && !channel.selection().isCallers()) {
                if (effect == Effect.NONE || effect == Effect.PIN) {
                    selector.enterApplication();
                } else {
                    selector.enterApplicationAlone();
                }
            }
            boolean wasChosen = channel.selection().isChosen();
            Response response = channel.send(command, lastTryAllowed);
            channel.selection().observeRaw(command, response.status(), wasChosen);
            if (Command.channelOf(command.header().get(0)) != 0) {
                // Its class names a channel of its own, which may be another application's.
                card.forget();
            }
            return response;
        });
    }

    /**
     * The exception to throw for a refusal: a {@link PinException} when it is the application's PIN that is missing.
     *
     * @deprecated The typed calls explain their own refusals. After a raw command, ask {@link Pin#status()}.
     */
    @Deprecated
    public UsimException explain(CardRefusedException refusal) {
        return internals.explain(refusal);
    }

    /**
     * Where procedures remember what they have read.
     *
     * @deprecated {@code CardFiles} remembers stable files by itself on a {@link Transport#dedicated} transport. Keep
     *     values of your own for no longer than one {@link #procedure(Supplier) procedure}.
     */
    @Deprecated
    public ContentCache cache() {
        return internals.cache();
    }

    /** Forgets every selection and file content, as after a REFRESH from the card (TS 102 223 6.4.7). */
    public void refresh() {
        card.locked(card::forget);
    }

    /**
     * Connects again after a {@link LinkException} and selects the application: the same one, if the card still has it.
     * Every session on the card ends, so keys in the terminal are wiped, and the PIN must be verified again.
     *
     * @throws LinkException if the card cannot be reached yet; the call may be repeated
     * @throws IllegalStateException inside a procedure
     */
    public void reconnect() {
        card.locked(() -> {
            requireOpen();
            card.reconnect();
            procedure(session::channel);
        });
    }

    /** Closes the application's channel, and the transport unless another application is using it. */
    @Override
    public void close() {
        card.locked(() -> {
            closed = true;
            try {
                session.end();
                session.leave();
            } finally {
                card.remove(this);
            }
        });
    }

    private void requireOpen() {
        if (closed) {
            throw new LinkException(
                    LinkException.Reason.CLOSED, "The " + (aid.isEmpty() ? "card" : Aids.name(aid)) + " is closed");
        }
    }

    Card card() {
        return card;
    }

    Session session() {
        return session;
    }

    Selector selector() {
        return selector;
    }

    Internals internals() {
        return internals;
    }

    void forget() {
        forgetContent(null);
        session.forget();
    }

    /** What was read from this file, or from any if it is not known which. */
    void forgetContent(@Nullable FilePath changed) {
        if (changed == null) {
            internals.cache().clear();
            selector.forget();
        } else {
            internals.cache().drop(changed);
        }
    }
}
