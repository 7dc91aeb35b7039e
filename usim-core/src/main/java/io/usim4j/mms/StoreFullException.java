package io.usim4j.mms;

import io.usim4j.error.NoSpaceException;
import java.util.Locale;

/** A message does not fit on the card. Every stored message is unchanged. */
public final class StoreFullException extends NoSpaceException {
    private static final long serialVersionUID = 1;

    /** What ran out. Later releases may add values. */
    public enum Shortage {
        /** EF_MML has no free record, or no room for another descriptor. */
        RECORDS,
        /** The data files have too few free bytes. */
        BYTES,
        /** Enough bytes are free, but in more pieces than a record has links. */
        LINKS
    }

    private final Shortage shortage;
    private final boolean compactWouldHelp;

    StoreFullException(Shortage shortage, boolean compactWouldHelp, String cause) {
        super("Out of " + shortage.name().toLowerCase(Locale.ROOT) + ": " + cause
                + (compactWouldHelp ? ". It would fit after compact" : ". Running compact would not help"));
        this.shortage = shortage;
        this.compactWouldHelp = compactWouldHelp;
    }

    /** What ran out. */
    public Shortage shortage() {
        return shortage;
    }

    /** Whether the same message would fit after {@link MessageStore#compact()}. */
    public boolean compactWouldHelp() {
        return compactWouldHelp;
    }
}
