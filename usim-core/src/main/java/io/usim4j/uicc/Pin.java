package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The five PIN commands for one key, whose reference is taken from the card (TS 102 221 11.1.9 to 11.1.13).
 *
 * <p>No try is wasted. A value that is not 4 to 8 digits (8 for an unblock key) draws an
 * {@link IllegalArgumentException} and is not sent. Nothing is sent to a blocked key, and nothing is sent twice. The
 * last try is spent only through {@link #allowingLastTry()}, and a try counts as the last if the card does not give its
 * counter. A value that is wrong, blocked or held back is a {@link PinException}, and any other refusal a
 * {@link CardRefusedException}.
 */
public final class Pin {
    private static final int FIELD = 8;
    private static final int MIN_DIGITS = 4;
    private static final int REPLACEMENT = 0x80;

    private final Application application;
    private final PinKey.Role role;
    private final boolean lastTryAllowed;

    Pin(Application application, PinKey.Role role, boolean lastTryAllowed) {
        this.application = application;
        this.role = role;
        this.lastTryAllowed = lastTryAllowed;
    }

    /** This PIN, with calls that go ahead even if a wrong value would block it. */
    public Pin allowingLastTry() {
        return new Pin(application, role, true);
    }

    /** Whether the card asks for this PIN at all. */
    public boolean isEnabled() {
        return key().enabled();
    }

    /** The state and the counters. Asking costs no try. */
    public PinStatus status() {
        return application.procedure(() -> {
            PinKey key = key();
            return new PinStatus(key, counter(key, false), counter(key, true));
        });
    }

    /** Verifies the PIN. If it is disabled, nothing is sent and nothing is checked. */
    public void verify(Secret pin) {
        run(Instruction.VERIFY_PIN, PinKey::enabled, pin);
    }

    /** Changes the PIN, which must be enabled. */
    public void change(Secret current, Secret next) {
        if (!run(Instruction.CHANGE_PIN, PinKey::enabled, current, next)) {
            throw disabled("changing");
        }
    }

    /** Makes the card ask for the PIN. If it does already, nothing is sent. */
    public void enable(Secret pin) {
        run(Instruction.ENABLE_PIN, key -> !key.enabled(), pin);
    }

    /** Stops the card asking for the PIN. If it is disabled already, nothing is sent. */
    public void disable(Secret pin) {
        run(Instruction.DISABLE_PIN, PinKey::enabled, pin);
    }

    /**
     * Disables the application's PIN, and makes the card ask for the universal PIN in its place (TS 102 221 11.1.11).
     * From then on this object is the universal PIN. If it is that already, nothing is sent.
     *
     * @param pin the application's own PIN
     * @throws ServiceNotAvailableException if this is not the application's PIN, or no universal PIN is enabled
     * @throws PinException also if the application's PIN is disabled
     */
    public void replaceByUniversal(Secret pin) {
        application.procedure(() -> {
            PinKey key = key();
            if (key.isUniversal()) {
                return;
            }
            PinKey universal = PinKey.universal(application.describe(FilePath.ADF))
                    .filter(found -> found.enabled() && role == PinKey.Role.PIN)
                    .orElseThrow(() -> new ServiceNotAvailableException(
                            "The card has no enabled universal PIN that could stand in for the " + role));
            Optional<PinKey> own = Optional.of(key).filter(PinKey::enabled);
            if (!run(Instruction.DISABLE_PIN, REPLACEMENT | universal.reference(), () -> own, pin)) {
                throw disabled("replacing");
            }
        });
    }

    /**
     * Enables the application's own PIN, for which the universal PIN then no longer stands in. If it does not stand in,
     * nothing is sent.
     *
     * @param pin the application's own PIN
     */
    public void endReplacement(Secret pin) {
        run(
                Instruction.ENABLE_PIN,
                0,
                () -> Optional.of(key())
                        .filter(PinKey::isUniversal)
                        .map(universal -> PinKey.own(application.describe(FilePath.ADF))),
                pin);
    }

    /** Sets a new PIN with the unblock key (PUK), whether or not the old one is blocked. */
    public void unblock(Secret unblockKey, Secret next) {
        run(Instruction.UNBLOCK_PIN, key -> true, unblockKey, next);
    }

    PinKey key() {
        return PinKey.of(role, application.describe(FilePath.ADF));
    }

    /** The answer to the question for a counter; empty if the transport cannot carry it. */
    Optional<StatusWord> ask(PinKey key, boolean ofUnblockKey) {
        try {
            return Optional.of(
                    application.card().pins().ask(application.session().channel(), key.reference(), ofUnblockKey));
        } catch (ServiceNotAvailableException e) {
            return Optional.empty();
        }
    }

    private OptionalInt counter(PinKey key, boolean ofUnblockKey) {
        return ask(key, ofUnblockKey).map(PinGuard::triesIn).orElse(OptionalInt.empty());
    }

    private boolean run(Instruction instruction, Predicate<PinKey> applies, Secret... values) {
        return run(instruction, 0, () -> Optional.of(key()).filter(applies), values);
    }

    private boolean run(Instruction instruction, int p1, Supplier<Optional<PinKey>> target, Secret... values) {
        Secret data = encode(instruction, values);
        try {
            return application.procedure(() -> {
                PinKey key = target.get().orElse(null);
                if (key == null) {
                    return false;
                }
                Command command = instruction.command(p1, key.reference()).withData(data);
                judge(
                        instruction,
                        application
                                .session()
                                .channel()
                                .send(command, lastTryAllowed)
                                .status());
                return true;
            });
        } finally {
            data.wipe();
        }
    }

    private void judge(Instruction instruction, StatusWord status) {
        if (status.isSuccess()) {
            return;
        }
        OptionalInt tries = PinGuard.triesIn(status);
        if (!tries.isPresent()) {
            throw new CardRefusedException(instruction.toString(), status.value(), status.meaning());
        }
        if (tries.getAsInt() == 0) {
            throw blocked(instruction);
        }
        throw new PinException(
                PinException.Reason.WRONG, tries, "Wrong " + subject(instruction) + ": " + tries(tries.getAsInt()));
    }

    private PinException disabled(String action) {
        return new PinException(
                PinException.Reason.DISABLED,
                OptionalInt.empty(),
                "The " + role + " is disabled; enable it before " + action + " it");
    }

    PinException blocked(Instruction instruction) {
        boolean forGood = instruction == Instruction.UNBLOCK_PIN || role == PinKey.Role.ADM1;
        return new PinException(
                PinException.Reason.BLOCKED,
                OptionalInt.of(0),
                "The " + subject(instruction) + " is blocked" + (forGood ? " for good" : "; unblock it with the PUK"));
    }

    static String tries(int count) {
        return count + (count == 1 ? " try left" : " tries left");
    }

    private String subject(Instruction instruction) {
        return instruction == Instruction.UNBLOCK_PIN ? "unblock key (PUK)" : role.name();
    }

    /** 9.5.1: ASCII digits, padded with FF to 8 bytes. */
    private Secret encode(Instruction instruction, Secret... values) {
        byte[] data = new byte[FIELD * values.length];
        Arrays.fill(data, (byte) 0xFF);
        try {
            for (int i = 0; i < values.length; i++) {
                byte[] value = values[i].reveal();
                try {
                    check(value, instruction == Instruction.UNBLOCK_PIN && i == 0);
                    System.arraycopy(value, 0, data, FIELD * i, value.length);
                } finally {
                    Arrays.fill(value, (byte) 0);
                }
            }
            return Secret.of(data);
        } finally {
            Arrays.fill(data, (byte) 0);
        }
    }

    private void check(byte[] value, boolean isUnblockKey) {
        boolean digits = IntStream.range(0, value.length).allMatch(i -> value[i] >= '0' && value[i] <= '9');
        if (role == PinKey.Role.ADM1) {
            require(value.length == FIELD, "An administrative key has 8 bytes");
        } else if (isUnblockKey) {
            require(digits && value.length == FIELD, "An unblock key (PUK) has 8 digits");
        } else {
            require(digits && value.length >= MIN_DIGITS && value.length <= FIELD, "A PIN has 4 to 8 digits");
        }
    }

    private static void require(boolean wellFormed, String rule) {
        if (!wellFormed) {
            throw new IllegalArgumentException(rule + "; nothing was sent to the card");
        }
    }
}
