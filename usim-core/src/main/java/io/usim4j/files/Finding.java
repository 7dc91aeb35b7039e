package io.usim4j.files;

import io.usim4j.files.content.CardService;
import java.util.List;

/** Something that {@link CardCheck} found wrong with a card. */
public final class Finding {
    /** What is wrong. Later releases may add values. */
    public enum Kind {
        /** The card lacks a file that is mandatory, that an available service needs, or that another file lists. */
        MISSING,
        /** Such a file is there, but deactivated. */
        DEACTIVATED,
        /** The file has another structure than the specification gives. */
        WRONG_STRUCTURE,
        /** The file, or a record of it, does not decode or points nowhere. */
        MALFORMED,
        /** EF_GBABP has no room for a standard B-TID and its lifetime. */
        TOO_SMALL,
        /** The card would not give the file, so it could not be checked. */
        UNREADABLE
    }

    private final Kind kind;
    private final ElementaryFile<?> file;
    private final List<CardService> services;
    private final String description;

    Finding(Kind kind, ElementaryFile<?> file, List<CardService> services, String description) {
        this.kind = kind;
        this.file = file;
        this.services = List.copyOf(services);
        this.description = description;
    }

    /** What is wrong. */
    public Kind kind() {
        return kind;
    }

    /** The file. */
    public ElementaryFile<?> file() {
        return file;
    }

    /** Those of the file's services that the card announces. */
    public List<CardService> services() {
        return services;
    }

    /** A sentence for people. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return description;
    }
}
