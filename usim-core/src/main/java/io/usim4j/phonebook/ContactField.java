package io.usim4j.phonebook;

import java.util.Locale;

/** The things that take room in a phone book. Later releases may add values. */
public enum ContactField {
    /** The entry as a whole, which takes a record of EF_ADN. */
    ENTRY,
    /** The name. */
    NAME,
    /** A number. The main one is stored with the name, and each other one in EF_ANR. */
    NUMBER,
    /** A number's digits after the 20th, and its subaddress, in EF_EXT1. */
    EXTENSION,
    /** A number's label, in EF_AAS. */
    LABEL,
    /** A second name, in EF_SNE. */
    SECOND_NAME,
    /** An e-mail address, in EF_EMAIL. */
    EMAIL,
    /** A URI, in EF_PURI. */
    URI,
    /** A group, in EF_GRP, with its name in EF_GAS. */
    GROUP,
    /** The mark of a hidden entry, in EF_PBC. */
    HIDDEN;

    /** Such as "e-mail address". */
    @Override
    public String toString() {
        return switch (this) {
            case EXTENSION -> "long number";
            case EMAIL -> "e-mail address";
            case URI -> "URI";
            case HIDDEN -> "hidden entry";
            default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }
}
