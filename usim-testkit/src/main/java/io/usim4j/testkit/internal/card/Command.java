package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;

/** A command APDU, and what its Le allows under the card's protocol (TS 102 221 7.3, 10.1). */
final class Command {
    static final int MAX_RESPONSE = 256;

    private static final int HEADER = 4;
    private static final int NO_LE = -1;

    final int cla;
    final int ins;
    final int p1;
    final int p2;
    final byte[] data;

    private final int le;
    private final boolean t1;

    Command(byte[] apdu, boolean t1) {
        Refusal.unless(apdu.length >= HEADER, Sw.WRONG_LENGTH);
        this.t1 = t1;
        cla = apdu[0] & 0xFF;
        ins = apdu[1] & 0xFF;
        p1 = apdu[2] & 0xFF;
        p2 = apdu[3] & 0xFF;
        if (apdu.length <= HEADER + 1) {
            data = new byte[0];
            // On T=0 a reader completes a header of four bytes with P3 = 00.
            int absent = t1 ? NO_LE : 0;
            le = apdu.length == HEADER ? absent : apdu[HEADER] & 0xFF;
        } else {
            int lc = apdu[HEADER] & 0xFF;
            int rest = apdu.length - HEADER - 1 - lc;
            Refusal.unless(lc > 0 && (rest == 0 || rest == 1), Sw.WRONG_LENGTH);
            data = Bytes.slice(apdu, HEADER + 1, lc);
            le = rest == 0 ? NO_LE : apdu[apdu.length - 1] & 0xFF;
        }
    }

    /** The logical channel that the class byte names. */
    int channel() {
        if ((cla & 0x70) == 0) {
            Refusal.unless((cla & 0x0C) == 0, Sw.SECURE_MESSAGING_NOT_SUPPORTED);
            return cla & 0x03;
        }
        Refusal.unless((cla & 0x50) == 0x40, Sw.BAD_CLASS);
        Refusal.unless((cla & 0x20) == 0, Sw.SECURE_MESSAGING_NOT_SUPPORTED);
        return 4 + (cla & 0x0F);
    }

    /** The most that the terminal will take; 0 if it sent no Le. */
    int expected() {
        return le == 0 ? MAX_RESPONSE : Math.max(le, 0);
    }

    /** Whether Le means "all there is", which 00 does on T=1 only. */
    boolean takesAnyLength() {
        return t1 && le == 0;
    }

    /** The data field, which must be there. */
    byte[] requireData() {
        Refusal.unless(data.length > 0, Sw.WRONG_LENGTH);
        return data;
    }

    /** Refuses anything but a header that asks for data. */
    void requireOnlyLe() {
        Refusal.unless(data.length == 0 && le != NO_LE, Sw.WRONG_LENGTH);
    }

    /** Refuses anything but a bare header. */
    void requireNoBody() {
        Refusal.unless(data.length == 0 && le <= 0, Sw.WRONG_LENGTH);
    }

    /** Answers with data that cannot be split, or says what Le it takes. */
    Reply whole(byte[] response) {
        requireOnlyLe();
        if (t1 ? expected() < response.length : expected() != response.length) {
            throw wrongLe(response.length);
        }
        return Reply.of(response);
    }

    /** How many of the remaining bytes go into this block of a longer response. */
    int block(int remaining) {
        requireOnlyLe();
        if (!t1 && expected() > remaining) {
            throw wrongLe(remaining);
        }
        return Math.min(expected(), remaining);
    }

    static Refusal wrongLe(int right) {
        return new Refusal(Sw.WRONG_LE | (right & 0xFF));
    }
}
