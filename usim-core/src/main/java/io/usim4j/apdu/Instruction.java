package io.usim4j.apdu;

import java.util.Optional;
import java.util.stream.Stream;

/** The commands of TS 102 221 10.1.2 and TS 31.102 7.5 that the library sends, with their class and INS bytes. */
public enum Instruction {
    /** TS 102 221 11.1.1. */
    SELECT(0x00, 0xA4),
    /** TS 102 221 11.1.2. */
    STATUS(0x80, 0xF2),
    /** TS 102 221 11.1.3. */
    READ_BINARY(0x00, 0xB0),
    /** TS 102 221 11.1.4. */
    UPDATE_BINARY(0x00, 0xD6),
    /** TS 102 221 11.1.5. */
    READ_RECORD(0x00, 0xB2),
    /** TS 102 221 11.1.6. */
    UPDATE_RECORD(0x00, 0xDC),
    /** TS 102 221 11.1.9. */
    VERIFY_PIN(0x00, 0x20),
    /** TS 102 221 11.1.10. */
    CHANGE_PIN(0x00, 0x24),
    /** TS 102 221 11.1.11. */
    DISABLE_PIN(0x00, 0x26),
    /** TS 102 221 11.1.12. */
    ENABLE_PIN(0x00, 0x28),
    /** TS 102 221 11.1.13. */
    UNBLOCK_PIN(0x00, 0x2C),
    /** TS 102 221 11.1.16, even INS. */
    AUTHENTICATE(0x00, 0x88),
    /** TS 102 221 11.1.16, odd INS: the data is a TLV, sent and fetched in blocks. */
    AUTHENTICATE_ODD(0x00, 0x89),
    /** TS 102 221 11.1.17. */
    MANAGE_CHANNEL(0x00, 0x70),
    /** TS 102 221 11.1.19. */
    TERMINAL_CAPABILITY(0x80, 0xAA),
    /** TS 102 221 11.3.1. */
    RETRIEVE_DATA(0x80, 0xCB),
    /** TS 102 221 11.3.2. */
    SET_DATA(0x80, 0xDB),
    /** TS 102 221 12.1.1. */
    GET_RESPONSE(0x00, 0xC0),
    /** TS 31.102 7.5. */
    GET_IDENTITY(0x80, 0x78),
    /** TS 102 221 11.1.7. */
    SEARCH_RECORD(0x00, 0xA2),
    /** TS 102 221 11.1.8. */
    INCREASE(0x80, 0x32),
    /** TS 102 221 11.1.18. */
    GET_CHALLENGE(0x00, 0x84),
    /** TS 102 221 11.1.22. */
    SUSPEND_UICC(0x80, 0x76),
    /** TS 102 221 11.2.1. */
    TERMINAL_PROFILE(0x80, 0x10),
    /** TS 102 221 11.2.2. */
    ENVELOPE(0x80, 0xC2),
    /** TS 102 221 11.2.3. */
    FETCH(0x80, 0x12),
    /** TS 102 221 11.2.4. */
    TERMINAL_RESPONSE(0x80, 0x14),
    /** TS 102 221 11.1.14. */
    DEACTIVATE_FILE(0x00, 0x04),
    /** TS 102 221 11.1.15. */
    ACTIVATE_FILE(0x00, 0x44);

    private final int cla;
    private final int ins;

    Instruction(int cla, int ins) {
        this.cla = cla;
        this.ins = ins;
    }

    /** The instruction with this INS byte. */
    public static Optional<Instruction> of(int ins) {
        return Stream.of(values()).filter(instruction -> instruction.ins == ins).findFirst();
    }

    /** The command with these parameters, no data and no response data. */
    public Command command(int p1, int p2) {
        return Command.of(cla, ins, p1, p2);
    }

    /** The INS byte. */
    public int ins() {
        return ins;
    }

    /** The specification's name, such as "READ BINARY". */
    @Override
    public String toString() {
        return this == AUTHENTICATE_ODD ? "AUTHENTICATE" : name().replace('_', ' ');
    }
}
