package io.usim4j.phonebook;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a program needs to keep a copy of a phone book up to date (TS 31.102 4.4.2.12).
 *
 * @param synchronisationCounter EF_PSC. When it changes, all unique identifiers are new
 * @param changeCounter EF_CC, which rises with each change
 * @param uniqueIds each entry's unique identifier by its {@linkplain PhoneBookEntry#id() number}
 */
public record PhoneBookVersion(long synchronisationCounter, int changeCounter, Map<Integer, Integer> uniqueIds) {
    /** Copies the map. */
    public PhoneBookVersion {
        uniqueIds = Collections.unmodifiableMap(new TreeMap<>(uniqueIds));
    }
}
