package io.usim4j.apdu;

import io.usim4j.codec.Bytes;
import java.util.OptionalInt;

/** SW1 and SW2 (TS 102 221 10.2), such as {@code 0x9000}. */
public record StatusWord(int value) {
    /** Normal ending. */
    public static final StatusWord OK = new StatusWord(0x9000);

    /** Checks that the value has two bytes. */
    public StatusWord {
        if (value >>> 16 != 0) {
            throw new IllegalArgumentException("A status word has two bytes");
        }
    }

    /** The first byte. */
    public int sw1() {
        return value >> 8;
    }

    /** The second byte. */
    public int sw2() {
        return value & 0xFF;
    }

    /** Whether the command ended normally: 9000, 91xx or 92xx. */
    public boolean isSuccess() {
        return value == 0x9000 || sw1() == 0x91 || sw1() == 0x92;
    }

    /** Whether the command ended with a warning: 62xx or 63xx. */
    public boolean isWarning() {
        return sw1() == 0x62 || sw1() == 0x63;
    }

    /** The length of the proactive command that 91xx announces. Only a toolkit that you start fetches it. */
    public OptionalInt proactiveCommandLength() {
        return sw1() == 0x91 ? OptionalInt.of(lengthInSw2()) : OptionalInt.empty();
    }

    /** The x of 63Cx: tries left after a PIN command, the card's own retries after any other. */
    public OptionalInt counter() {
        return (value & 0xFFF0) == 0x63C0 ? OptionalInt.of(value & 0xF) : OptionalInt.empty();
    }

    /** The general meaning. AUTHENTICATE has its own for some status words. */
    public String meaning() {
        return StatusMeanings.of(this);
    }

    int lengthInSw2() {
        return sw2() == 0 ? Command.MAX_RESPONSE : sw2();
    }

    /** Four hex digits. */
    @Override
    public String toString() {
        return Bytes.ofNumber(value, 2).toHex();
    }
}
