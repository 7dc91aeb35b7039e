package io.usim4j.calls;

/** Where in a dialled number a barred one is looked for (TS 22.101 A.20). */
public enum Comparison {
    /** The dialled number begins with it. */
    START,
    /** The dialled number holds it anywhere. */
    ANYWHERE,
    /** The dialled number ends with it. */
    END
}
