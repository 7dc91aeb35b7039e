package io.usim4j.mms;

import java.util.Locale;

/** How a card keeps its messages. */
public enum StorageLayout {
    /**
     * As drafted for TS 31.102: records of EF_MML link to parts of the transparent files that EF_MMIF lists, and the
     * terminal manages the space. A message has no text.
     */
    INDEXED,
    /** As in TS 31.102 4.6.3: EF_MML holds a descriptor for each object in EF_MMDF, and the card manages the space. */
    PUBLISHED;

    /** "indexed" or "published". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
