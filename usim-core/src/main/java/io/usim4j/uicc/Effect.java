package io.usim4j.uicc;

import io.usim4j.apdu.Command;

/** What a command can do to the card, judged by its header (TS 102 221 10.1.2). */
enum Effect {
    /** Needs no current file, and changes neither a file that the terminal remembers nor the selection. */
    NONE,
    /** Presents a PIN or key, or asks for its counter. */
    PIN,
    SELECTS,
    READS,
    WRITES,
    /** Creates, deletes, switches or rewrites a file, which it may select itself (TS 102 222, ISO/IEC 7816-4). */
    ADMINISTERS,
    /** Not known to write, so it is never held back; but nothing that was known before it is believed after it. */
    UNKNOWN;

    private static final int BY_AID = 0x04;

    static Effect of(Command command) {
        return switch (command.header().get(1)) {
            case 0x10, 0x12, 0x14, 0x70, 0x76, 0x78, 0x84, 0x88, 0x89, 0xAA, 0xC0, 0xC2, 0xF2 -> NONE;
            case 0x20, 0x24, 0x26, 0x28, 0x2C -> PIN;
            case 0xA4 -> SELECTS;
            case 0xA2, 0xB0, 0xB2, 0xCB -> READS;
            case 0x32, 0xD6, 0xDB, 0xDC -> WRITES;
            case 0x04, 0x0C, 0x0E, 0x44, 0xD0, 0xD2, 0xD4, 0xD7, 0xDA, 0xDD, 0xE0, 0xE2, 0xE4, 0xE6, 0xE8 ->
                ADMINISTERS;
            default -> UNKNOWN;
        };
    }

    boolean writes() {
        return this == WRITES || this == ADMINISTERS;
    }

    /** Whether it may select and change any file. */
    boolean isOpaque() {
        return this == ADMINISTERS || this == UNKNOWN;
    }

    static boolean selectsApplication(Command command) {
        return of(command) == SELECTS && command.header().get(2) == BY_AID;
    }

    /** Whether it names its file by short identifier, which makes that file current (8.4.3). */
    static boolean namesFile(Command command) {
        int p1 = command.header().get(2);
        int p2 = command.header().get(3);
        return switch (command.header().get(1)) {
            case 0x32, 0xB0, 0xD6 -> p1 >= 0x80;
            case 0xA2, 0xB2, 0xDC -> p2 >> 3 != 0;
            case 0xCB, 0xDB -> (p2 & 0x1F) != 0;
            default -> false;
        };
    }
}
