package io.usim4j.testkit.internal.card;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.files.PinState;
import io.usim4j.testkit.internal.files.Pins;
import java.util.Arrays;

/** The five PIN commands (TS 102 221 11.1.9 to 11.1.13). */
final class PinCommands {
    private static final int REPLACE_BY_UNIVERSAL = 0x80 | Pins.UNIVERSAL_REFERENCE;
    private static final int MIN_DIGITS = 4;

    private PinCommands() {}

    static Reply verify(Session session, Command command) {
        PinState pin = pin(session.pins, command, command.p1 == 0);
        if (command.data.length == 0) {
            command.requireNoBody();
            boolean satisfied = pin.verified || !pin.enabled;
            return satisfied && session.has(Habit.EMPTY_VERIFY_GIVES_9000) ? Reply.OK : triesLeft(pin.tries);
        }
        present(pin, command, 1, true);
        return Reply.OK;
    }

    static Reply change(Pins pins, Command command) {
        PinState pin = pin(pins, command, command.p1 == 0);
        String replacement = newPin(command);
        present(pin, command, 2, true);
        pin.value = replacement;
        return Reply.OK;
    }

    static Reply disable(Pins pins, Command command) {
        boolean replace = command.p1 == REPLACE_BY_UNIVERSAL;
        PinState pin = pin(pins, command, command.p1 == 0 || replace);
        Refusal.unless(pin != pins.get(PinId.ADM1), Sw.CONDITIONS_NOT_MET);
        if (replace) {
            Refusal.unless(pins.has(PinId.UNIVERSAL), Sw.DATA_NOT_FOUND);
            Refusal.unless(pin == pins.get(PinId.PIN1) && pins.get(PinId.UNIVERSAL).enabled, Sw.CONDITIONS_NOT_MET);
        }
        present(pin, command, 1, true);
        pin.enabled = false;
        pins.universalInUse |= replace;
        return Reply.OK;
    }

    static Reply enable(Pins pins, Command command) {
        PinState pin = pin(pins, command, command.p1 == 0);
        present(pin, command, 1, false);
        switchOn(pins, pin);
        return Reply.OK;
    }

    static Reply unblock(Pins pins, Command command) {
        PinState pin = pin(pins, command, command.p1 == 0);
        Refusal.unless(!pin.unblockKey.isEmpty(), Sw.DATA_NOT_FOUND);
        if (command.data.length == 0) {
            command.requireNoBody();
            return triesLeft(pin.unblockTries);
        }
        String replacement = newPin(command);
        Refusal.unless(pin.unblockTries > 0, Sw.BLOCKED);
        if (!Bytes.startsWith(command.data, PinState.encode(pin.unblockKey))) {
            return triesLeft(--pin.unblockTries);
        }
        pin.value = replacement;
        pin.unblockTries = PinState.UNBLOCK_TRIES;
        pin.tries = PinState.TRIES;
        pin.verified = true;
        switchOn(pins, pin);
        return Reply.OK;
    }

    private static void switchOn(Pins pins, PinState pin) {
        pin.enabled = true;
        pins.universalInUse &= pin != pins.get(PinId.PIN1);
    }

    private static PinState pin(Pins pins, Command command, boolean validP1) {
        Refusal.unless(validP1, Sw.BAD_P1_P2);
        return Refusal.ifNull(pins.withReference(command.p2), Sw.DATA_NOT_FOUND);
    }

    /** Compares the first of the command's PIN fields, and counts a wrong one. */
    private static void present(PinState pin, Command command, int fields, boolean mustBeEnabled) {
        Refusal.unless(command.data.length == fields * PinState.LENGTH, Sw.WRONG_LENGTH);
        Refusal.unless(pin.tries > 0, Sw.BLOCKED);
        Refusal.unless(pin.enabled == mustBeEnabled, mustBeEnabled ? Sw.INVALIDATED : Sw.CONDITIONS_NOT_MET);
        pin.verified = Bytes.startsWith(command.data, PinState.encode(pin.value));
        pin.tries = pin.verified ? PinState.TRIES : pin.tries - 1;
        Refusal.unless(pin.verified, Sw.TRIES_LEFT | pin.tries);
    }

    private static String newPin(Command command) {
        Refusal.unless(command.data.length == 2 * PinState.LENGTH, Sw.WRONG_LENGTH);
        byte[] field = Bytes.slice(command.data, PinState.LENGTH, PinState.LENGTH);
        int count = 0;
        while (count < field.length && field[count] >= '0' && field[count] <= '9') {
            count++;
        }
        String digits = new String(field, 0, count, US_ASCII);
        Refusal.unless(count >= MIN_DIGITS && Arrays.equals(field, PinState.encode(digits)), Sw.BAD_DATA);
        return digits;
    }

    private static Reply triesLeft(int tries) {
        return Reply.status(Sw.TRIES_LEFT | tries);
    }
}
