package io.usim4j.testkit;

/** What a terminal must have done before it may read or update a file. Listed from the easiest to the hardest. */
public enum Access {
    /** Nothing. */
    ALWAYS,
    /** Verified the application's PIN, unless that is disabled. */
    PIN,
    /** Verified PIN2. */
    PIN2,
    /** Verified the issuer's key, ADM1. */
    ADM,
    /** It never may. */
    NEVER
}
