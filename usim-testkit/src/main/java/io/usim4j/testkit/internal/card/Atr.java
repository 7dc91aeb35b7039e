package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Set;

/** The answer to reset (TS 102 221 6.3). */
public final class Atr {
    private static final String T0_INTERFACE = "97 96 80 1F C7";
    private static final String T1_INTERFACE = "97 96 81 B1 FE 45 1F C7";

    /** Card service data, and the card capabilities up to the byte that counts the logical channels. */
    private static final String HISTORICAL = "80 31 E0 73 FE 21";

    private static final int MANY_CHANNELS = 0x17;

    private Atr() {}

    public static byte[] of(Set<Habit> habits) {
        byte[] body = Bytes.concat(
                Bytes.hex(habits.contains(Habit.T1) ? T1_INTERFACE : T0_INTERFACE),
                Bytes.hex(HISTORICAL),
                Bytes.of(habits.contains(Habit.NO_LOGICAL_CHANNELS) ? 0 : MANY_CHANNELS));
        int check = 0;
        for (byte b : body) {
            check ^= b;
        }
        return Bytes.concat(Bytes.of(0x3B), body, Bytes.of(check));
    }

    /** Whether the first protocol that an ATR offers is T=1. */
    public static boolean offersT1First(byte[] atr) {
        if (atr.length < 2 || (atr[1] & 0x80) == 0) {
            return false;
        }
        int td1 = 2 + Integer.bitCount(atr[1] & 0x70);
        return td1 < atr.length && (atr[td1] & 0x0F) == 1;
    }
}
