package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;

/** The place of an entry: a record of one set's EF_ADN. */
record Slot(FileSet set, int record) {
    int id() {
        return set.offset + record;
    }

    boolean isInUse() {
        return !Kind.ADN.isBlank(set.adn.read(record));
    }

    /** The entry's record in EF_PBC; 0000 if there is none, or it is blank (TS 31.102 4.4.2.5). */
    Bytes control() {
        return set.table(Kind.PBC, record)
                .map(pbc -> pbc.read(record))
                .filter(control -> !Kind.PBC.isBlank(control))
                .orElse(Bytes.of(0, 0));
    }

    /** The record of EF_DIR with the application whose key shows the entry; 0 if it is not hidden. */
    int hiddenBy() {
        return Kind.pointer(control().get(1));
    }
}
