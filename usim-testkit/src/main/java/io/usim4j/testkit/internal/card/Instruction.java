package io.usim4j.testkit.internal.card;

import java.util.List;

/** The commands that the card knows (TS 102 221 10.1.2). */
enum Instruction {
    DEACTIVATE_FILE(0x00, 0x04),
    VERIFY_PIN(0x00, 0x20),
    CHANGE_PIN(0x00, 0x24),
    DISABLE_PIN(0x00, 0x26),
    ENABLE_PIN(0x00, 0x28),
    UNBLOCK_PIN(0x00, 0x2C),
    ACTIVATE_FILE(0x00, 0x44),
    MANAGE_CHANNEL(0x00, 0x70),
    GET_CHALLENGE(0x00, 0x84),
    AUTHENTICATE(0x00, 0x88),
    AUTHENTICATE_ODD(0x00, 0x89),
    SEARCH_RECORD(0x00, 0xA2),
    SELECT(0x00, 0xA4),
    READ_BINARY(0x00, 0xB0),
    READ_RECORD(0x00, 0xB2),
    GET_RESPONSE(0x00, 0xC0),
    UPDATE_BINARY(0x00, 0xD6),
    UPDATE_RECORD(0x00, 0xDC),
    TERMINAL_PROFILE(0x80, 0x10),
    FETCH(0x80, 0x12),
    TERMINAL_RESPONSE(0x80, 0x14),
    INCREASE(0x80, 0x32),
    SUSPEND_UICC(0x80, 0x76),
    GET_IDENTITY(0x80, 0x78),
    TERMINAL_CAPABILITY(0x80, 0xAA),
    ENVELOPE(0x80, 0xC2),
    RETRIEVE_DATA(0x80, 0xCB),
    SET_DATA(0x80, 0xDB),
    STATUS(0x80, 0xF2);

    private static final List<Instruction> ALL = List.of(values());

    /** Bit 8 of the class byte. */
    final int classBit;

    final int code;

    Instruction(int classBit, int code) {
        this.classBit = classBit;
        this.code = code;
    }

    static Instruction of(int code) {
        for (Instruction instruction : ALL) {
            if (instruction.code == code) {
                return instruction;
            }
        }
        throw new Refusal(Sw.BAD_INSTRUCTION);
    }
}
