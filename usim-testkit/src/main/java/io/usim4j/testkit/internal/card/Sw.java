package io.usim4j.testkit.internal.card;

/** Status words (TS 102 221 10.2.1, TS 31.102 7.3). */
final class Sw {
    static final int OK = 0x9000;
    static final int PROACTIVE = 0x9100;
    static final int RESPONSE_WAITING = 0x6100;
    static final int END_REACHED = 0x6282;
    static final int FILE_DEACTIVATED = 0x6283;
    static final int MORE_AVAILABLE = 0x62F1;
    static final int RESPONSE_AVAILABLE = 0x62F3;
    static final int TRIES_LEFT = 0x63C0;
    static final int MORE_EXPECTED = 0x63F1;
    static final int WRONG_LENGTH = 0x6700;
    static final int CHANNEL_NOT_SUPPORTED = 0x6881;
    static final int SECURE_MESSAGING_NOT_SUPPORTED = 0x6882;
    static final int WRONG_STRUCTURE = 0x6981;
    static final int ACCESS_DENIED = 0x6982;
    static final int BLOCKED = 0x6983;
    static final int INVALIDATED = 0x6984;
    static final int CONDITIONS_NOT_MET = 0x6985;
    static final int NO_CURRENT_EF = 0x6986;
    static final int BAD_DATA = 0x6A80;
    static final int FUNCTION_NOT_SUPPORTED = 0x6A81;
    static final int FILE_NOT_FOUND = 0x6A82;
    static final int RECORD_NOT_FOUND = 0x6A83;
    static final int NO_SPACE = 0x6A84;
    static final int BAD_P1_P2 = 0x6A86;
    static final int LC_DOES_NOT_SUIT = 0x6A87;
    static final int DATA_NOT_FOUND = 0x6A88;
    static final int OUT_OF_RANGE = 0x6B00;
    static final int WRONG_LE = 0x6C00;
    static final int BAD_INSTRUCTION = 0x6D00;
    static final int BAD_CLASS = 0x6E00;
    static final int TECHNICAL_PROBLEM = 0x6F00;
    static final int TOOLKIT_BUSY = 0x9300;
    static final int MAXIMUM_REACHED = 0x9850;
    static final int WRONG_MAC = 0x9862;
    static final int CONTEXT_NOT_SUPPORTED = 0x9864;
    static final int SUSPENSION_TOO_LONG = 0x9864;

    private Sw() {}
}
