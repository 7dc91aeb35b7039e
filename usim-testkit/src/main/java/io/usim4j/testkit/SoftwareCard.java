package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.Atr;
import io.usim4j.testkit.internal.card.Uicc;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A UICC in software that takes command APDUs, and is as strict about them as a real one. It is safe to share between
 * threads.
 *
 * <pre>{@code
 * SoftwareCard card = SoftwareCard.builder().imsi("262019876543210").pin("4711").build();
 * Challenge challenge = card.network().challenge();
 * // Give card::transmit to the terminal under test, then look at card.exchanges() and card.files().
 * }</pre>
 */
public final class SoftwareCard {
    private final Object lock = new Object();
    private final Uicc uicc;

    /** That of the card's image; empty if there is none. */
    private final byte[] recordedAtr;

    private final AuthenticationCenter network;
    private final List<RecordedExchange> exchanges = new ArrayList<>();

    /** Each has a prefix in place of the command. */
    private final List<RecordedExchange> scripted = new ArrayList<>();

    private @Nullable Interceptor interceptor;
    private boolean logging = true;
    private boolean powered = true;

    /** Which of the coming commands meets the power cut; 0 if none does. */
    private int commandsToCut;

    private boolean runsBeforeCut;

    SoftwareCard(Uicc uicc, byte[] recordedAtr) {
        this.uicc = uicc;
        this.recordedAtr = recordedAtr;
        this.network = new AuthenticationCenter(uicc.secrets(), uicc.mf());
    }

    /** The default card: IMSI 001010123456789, the K and OPc of TS 35.208 test set 1, T=0, and the PIN disabled. */
    public static SoftwareCard create() {
        return builder().build();
    }

    /** Starts from the default card. */
    public static CardBuilder builder() {
        return new CardBuilder(null);
    }

    /** Starts from an image. It holds no keys, so the card has the default K and OPc unless the builder sets others. */
    public static CardBuilder builder(CardImage image) {
        return new CardBuilder(image.content());
    }

    /**
     * Runs one command, and returns its response data and status word.
     *
     * @throws UncheckedIOException from a power cut until {@link #reset()}
     */
    public byte[] transmit(byte[] command) {
        synchronized (lock) {
            boolean cut = powered && commandsToCut > 0 && --commandsToCut == 0;
            if (cut) {
                if (runsBeforeCut) {
                    answer(command);
                    log(command, new byte[0]);
                }
                powered = false;
                uicc.reset();
            }
            if (!powered) {
                throw new UncheckedIOException(new IOException("The card has lost power; reset() brings it back"));
            }
            byte[] response = answer(command);
            log(command, response);
            return response;
        }
    }

    /** As {@link #transmit}, in hex. The command may have spaces; the response is in upper case and has none. */
    public String transmitHex(String command) {
        return Bytes.hex(transmit(Bytes.hex(command)));
    }

    /** The answer to reset. Asking for it does not reset the card. */
    public byte[] atr() {
        synchronized (lock) {
            boolean fits = recordedAtr.length > 0
                    && Atr.offersT1First(recordedAtr) == uicc.habits().contains(Habit.T1);
            return fits ? recordedAtr.clone() : Atr.of(uicc.habits());
        }
    }

    /**
     * Powers the card up afresh. It forgets its channels, selections and verified PINs, and any object whose SET DATA
     * was unfinished. A power cut that has not yet happened is called off.
     */
    public void reset() {
        synchronized (lock) {
            commandsToCut = 0;
            powerUp();
        }
    }

    /** A reset by a reader, which knows nothing of a planned power cut. */
    void powerUp() {
        synchronized (lock) {
            powered = true;
            uicc.reset();
        }
    }

    /** Selects on channel 0 as the modem around the card would: the USIM if no application runs, then any file. */
    void selectAsModem(@Nullable String path) {
        synchronized (lock) {
            uicc.selectOnBasicChannel(path == null ? null : FilePaths.get(uicc.mf(), path));
        }
    }

    void requireFile(String path) {
        FilePaths.get(uicc.mf(), path);
    }

    boolean hasApplication(byte[] wholeAid) {
        Node adf = uicc.mf().application(wholeAid);
        return adf != null && adf.aid.length == wholeAid.length;
    }

    /** The home network of this card, which issues challenges that it accepts. */
    public AuthenticationCenter network() {
        return network;
    }

    /** The back door to the card's files. */
    public CardStorage files() {
        return new CardStorage(lock, uicc.mf());
    }

    /**
     * The card as it is now: its files, and its sequence number, PINs and local keys where they are not the defaults.
     * K, OPc, the algorithm's options and the habits are left out.
     *
     * @throws CardImageException if the files hold more than an image may
     */
    public CardImage image() {
        synchronized (lock) {
            return CardImage.of(uicc, atr());
        }
    }

    /** The script for the card's answers to MIKEY messages. */
    public MbmsScript mbms() {
        return new MbmsScript(uicc.mikey());
    }

    /** The proactive commands that the card gives, and the terminal's responses and envelopes. */
    public ToolkitScript toolkit() {
        return new ToolkitScript(lock, uicc.toolkit());
    }

    /** Whether the card holds a state that SUSPEND UICC stored, and can be resumed. A reset does not delete it. */
    public boolean isSuspended() {
        synchronized (lock) {
            return uicc.isSuspended();
        }
    }

    /** The commands so far with their responses, oldest first. Each GET RESPONSE is an exchange of its own. */
    public List<RecordedExchange> exchanges() {
        synchronized (lock) {
            return List.copyOf(exchanges);
        }
    }

    /** Empties the log. */
    public void clearExchanges() {
        synchronized (lock) {
            exchanges.clear();
        }
    }

    /** Turns the log off or on again. It grows without bound, so turn it off in a benchmark or a server. */
    public void setLogging(boolean on) {
        synchronized (lock) {
            logging = on;
        }
    }

    /** Cuts the power so that the nth command from now, counted from 1, never reaches the card. */
    public void cutPowerBefore(int nth) {
        planCut(nth, false);
    }

    /** Cuts the power so that the nth command from now, counted from 1, takes effect but is never answered. */
    public void cutPowerAfter(int nth) {
        planCut(nth, true);
    }

    /** False from a power cut until {@link #reset()}. */
    public boolean isPowered() {
        synchronized (lock) {
            return powered;
        }
    }

    /** Answers the next command that begins with a prefix, once, without running it. Both are in hex. */
    public void answerNext(String commandPrefix, String response) {
        synchronized (lock) {
            scripted.add(new RecordedExchange(Bytes.hex(commandPrefix), Bytes.hex(response)));
        }
    }

    /** Passes every further command through an interceptor, in place of any earlier one; null removes it. */
    public void intercept(@Nullable Interceptor newInterceptor) {
        synchronized (lock) {
            interceptor = newInterceptor;
        }
    }

    /**
     * Turns a habit on or off from the next command on.
     *
     * @throws IllegalArgumentException for {@link Habit#CSIM_FIRST}, which only the builder can give
     */
    public void setHabit(Habit habit, boolean on) {
        if (Objects.requireNonNull(habit, "The habit is null") == Habit.CSIM_FIRST) {
            throw new IllegalArgumentException("CSIM_FIRST changes the card's files, so give it to the builder");
        }
        synchronized (lock) {
            if (on) {
                uicc.habits().add(habit);
            } else {
                uicc.habits().remove(habit);
            }
        }
    }

    /** The tries left for a PIN, from 3 down to 0 when it is blocked. */
    public int pinTries(PinId pin) {
        synchronized (lock) {
            return uicc.pins().get(pin).tries;
        }
    }

    /** Sets the tries left for a PIN; 0 blocks it. */
    public void setPinTries(PinId pin, int tries) {
        synchronized (lock) {
            PinState state = uicc.pins().get(pin);
            state.tries = Require.range("The tries of a PIN", tries, 0, PinState.TRIES);
            state.verified &= tries > 0;
        }
    }

    /** The tries left for a PIN's unblock key, from 10 down to 0. */
    public int unblockTries(PinId pin) {
        synchronized (lock) {
            return uicc.pins().get(pin).unblockTries;
        }
    }

    /** Sets the tries left for a PIN's unblock key. */
    public void setUnblockTries(PinId pin, int tries) {
        synchronized (lock) {
            uicc.pins().get(pin).unblockTries =
                    Require.range("The tries of an unblock key", tries, 0, PinState.UNBLOCK_TRIES);
        }
    }

    /** Whether a PIN is enabled. */
    public boolean isPinEnabled(PinId pin) {
        synchronized (lock) {
            return uicc.pins().get(pin).enabled;
        }
    }

    /** The local keys that the card holds, least recently used first. */
    public List<KeyIdentifier> localKeys() {
        synchronized (lock) {
            return List.copyOf(uicc.secrets().localKeys);
        }
    }

    private void planCut(int nth, boolean runs) {
        synchronized (lock) {
            commandsToCut = Require.range("The number of the command", nth, 1, Integer.MAX_VALUE);
            runsBeforeCut = runs;
        }
    }

    private byte[] answer(byte[] command) {
        for (int i = 0; i < scripted.size(); i++) {
            if (Bytes.startsWith(command, scripted.get(i).command())) {
                return scripted.remove(i).response();
            }
        }
        if (interceptor == null) {
            return uicc.process(command);
        }
        return Objects.requireNonNull(interceptor.answer(command.clone(), uicc::process), "The interceptor gave null");
    }

    private void log(byte[] command, byte[] response) {
        if (logging) {
            exchanges.add(new RecordedExchange(command, response));
        }
    }
}
