package io.usim4j.testkit;

/** The secret codes of a software card. */
public enum PinId {
    /** The application PIN. By default 1234 and disabled, with unblock key 12345678 and key reference 01. */
    PIN1,
    /** The second PIN. By default 5678, with unblock key 87654321 and key reference 81. */
    PIN2,
    /** The issuer's key. By default 88888888, with key reference 0A. It has no unblock key. */
    ADM1,
    /** The universal PIN, with unblock key 12345678 and key reference 11. A card has none by default. */
    UNIVERSAL
}
