package io.usim4j.files.fiveg;

/** The services of high priority that have an access identity of their own (TS 31.102 4.4.11.7). */
public enum PriorityService {
    /** Multimedia priority service. */
    MPS,
    /** Mission critical services. */
    MCS;

    /** The access identity: 1 or 2. */
    public int accessIdentity() {
        return this == MPS ? 1 : 2;
    }
}
