package io.usim4j.phonebook;

import io.usim4j.error.NoSpaceException;

/** The phone book cannot hold a contact as it is. Nothing was written. The message names the field and the room. */
public final class ContactDoesNotFitException extends NoSpaceException {
    private static final long serialVersionUID = 1;

    private final ContactField field;
    private final int index;

    ContactDoesNotFitException(ContactField field, int index, String message) {
        super(message);
        this.field = field;
        this.index = index;
    }

    /** What does not fit; {@link ContactField#ENTRY} if the phone book is full. */
    public ContactField field() {
        return field;
    }

    /** Its place in the contact's list, from 0. For a label or an extension it is the place of the number. */
    public int index() {
        return index;
    }
}
