package io.usim4j.uicc;

import io.usim4j.codec.Bytes;

/** The kinds of application that an AID names (TS 101 220 Annex E). */
final class Aids {
    static final int MIN_LENGTH = 5;
    static final int MAX_LENGTH = 16;

    private Aids() {}

    /** The prefix to try when the card has nothing with this one: a USIM may be one without an IMSI. */
    static Bytes standIn(Bytes prefix) {
        return prefix.equals(Application.USIM) ? Application.NON_IMSI_USIM : prefix;
    }

    static boolean fits(Bytes aid, Bytes prefix) {
        return aid.length() <= MAX_LENGTH && aid.startsWith(prefix);
    }

    static String name(Bytes aid) {
        int kind = Application.USIM.length();
        String which = aid.length() > kind ? " " + aid : "";
        if (aid.startsWith(Application.USIM) || aid.startsWith(Application.NON_IMSI_USIM)) {
            return "USIM" + which;
        }
        return aid.startsWith(Application.ISIM) ? "ISIM" + which : "application " + aid;
    }
}
