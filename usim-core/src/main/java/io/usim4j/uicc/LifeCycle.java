package io.usim4j.uicc;

/** A file's life cycle status (TS 102 221 11.1.1.4.9). */
public enum LifeCycle {
    /** Not given, or proprietary. */
    UNKNOWN,
    /** Being created. */
    CREATION,
    /** Being initialised. */
    INITIALISATION,
    /** In use. */
    ACTIVATED,
    /** Can be selected but, as a rule, not read. */
    DEACTIVATED,
    /** Out of use for good. */
    TERMINATED;

    static LifeCycle of(int status) {
        return switch (status) {
            case 0x01 -> CREATION;
            case 0x03 -> INITIALISATION;
            case 0x05, 0x07 -> ACTIVATED;
            case 0x04, 0x06 -> DEACTIVATED;
            case 0x0C, 0x0D, 0x0E, 0x0F -> TERMINATED;
            default -> UNKNOWN;
        };
    }
}
