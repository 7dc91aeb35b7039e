package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.PhoneNumber;
import java.util.Objects;

/**
 * One of a contact's numbers (TS 31.102 4.4.2.3, 4.4.2.9).
 *
 * @param number the whole number, however long
 * @param label what kind of number it is, such as "Fax"; may be empty
 * @param subaddress the called party subaddress after its length byte (TS 24.008 10.5.4.8); no bytes if there is none
 */
public record ContactNumber(PhoneNumber number, String label, Bytes subaddress) {
    private static final int MAX_SUBADDRESS = 21;

    /** Checks that the subaddress has at most 21 bytes. */
    public ContactNumber {
        Objects.requireNonNull(number, "number");
        Objects.requireNonNull(label, "label");
        if (subaddress.length() > MAX_SUBADDRESS) {
            throw new IllegalArgumentException("A subaddress has at most 21 bytes, not " + subaddress.length());
        }
    }

    /**
     * A number as people write it, such as "+49 (30) 123-456", with no label.
     *
     * @throws IllegalArgumentException if it has no digits, or a character that a card cannot hold
     */
    public static ContactNumber of(String number) {
        return new ContactNumber(PhoneNumber.parse(number), "", Bytes.EMPTY);
    }

    /** This number with a label, or with none if that is empty. */
    public ContactNumber withLabel(String label) {
        return new ContactNumber(number, label, subaddress);
    }

    /** Such as "+4930123456" or "Fax: +4930123456". */
    @Override
    public String toString() {
        return label.isEmpty() ? number.toString() : label + ": " + number;
    }
}
