package io.usim4j.phonebook;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.internal.PhoneBookCodings;
import java.util.List;
import java.util.Optional;

/** The kinds of file in a phone book, in the order of their tags in EF_PBR (TS 31.102 tables 4.2 and 4.3). */
enum Kind {
    ADN(14, 1),
    IAP(1, 1),
    EXT1(13, 3),
    SNE(1, 1, 2),
    ANR(15, 1, 2),
    PBC(2, 1),
    GRP(1, 1),
    AAS(1, 3),
    GAS(1, 3),
    UID(2, 1),
    EMAIL(1, 1, 2),
    CCP1(1, 3),
    PURI(1, 1, 2);

    static final int UNUSED = 0xFF;

    /** The bytes that EF_ADN and EF_ANR have in common: a number, and pointers into EF_CCP1 and EF_EXT1. */
    static final int NUMBER = 14;

    final int leastLength;
    private final int firstType;
    private final int lastType;

    Kind(int leastLength, int type) {
        this(leastLength, type, type);
    }

    Kind(int leastLength, int firstType, int lastType) {
        this.leastLength = leastLength;
        this.firstType = firstType;
        this.lastType = lastType;
    }

    /** Empty for a tag of a later release. */
    static Optional<Kind> of(PhoneBookFile file) {
        int index = file.tag() - PhoneBookFile.ADN;
        return index < values().length ? Optional.of(values()[index]) : Optional.empty();
    }

    /** Cards fill unused pointers with 00 as well as FF, and neither is a record's number. */
    static int pointer(int value) {
        return value == UNUSED ? 0 : value;
    }

    /** The field that a file of names, addresses or numbers holds. */
    ContactField field() {
        return switch (this) {
            case SNE -> ContactField.SECOND_NAME;
            case EMAIL -> ContactField.EMAIL;
            case PURI -> ContactField.URI;
            default -> ContactField.NUMBER;
        };
    }

    /** The coding of the text in a file of this kind. */
    Coding<String> text() {
        return switch (this) {
            case EMAIL -> PhoneBookCodings.EMAIL.text;
            case PURI -> PhoneBookCodings.URI.text;
            default -> PhoneBookCodings.NAME;
        };
    }

    boolean allows(int linkType) {
        return linkType >= firstType && linkType <= lastType;
    }

    /** An unused record as Annex E gives it. */
    Bytes blank(int length) {
        return switch (this) {
            case PBC, GRP, UID -> Bytes.filled(length, 0);
            case EXT1 -> Bytes.concat(Bytes.of(0), Bytes.filled(length - 1, UNUSED));
            default -> Bytes.filled(length, UNUSED);
        };
    }

    /** Whether a record is unused, in any of the ways in which cards and terminals leave one. */
    boolean isBlank(Bytes record) {
        return switch (this) {
            case ADN -> isZero(record) || (record.get(0) == UNUSED && hasNoNumber(record));
            case ANR -> record.get(0) == UNUSED || hasNoNumber(record);
            case IAP, GRP -> PhoneBookCodings.GROUPS.isBlank(record);
            case PBC -> record.isBlank() || isZero(record);
            case UID -> isZero(record);
            case EXT1 -> pointer(record.get(0)) == 0;
            case PURI -> record.get(0) == UNUSED || (record.length() > 1 && record.get(1) == 0);
            default -> record.get(0) == UNUSED;
        };
    }

    private boolean hasNoNumber(Bytes record) {
        int at = numberAt(record.length());
        boolean noDigits = pointer(record.get(at)) == 0 || record.get(at + 2) == UNUSED;
        return noDigits && pointer(record.get(at + NUMBER - 1)) == 0;
    }

    private static boolean isZero(Bytes record) {
        for (int i = 0; i < record.length(); i++) {
            if (record.get(i) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Where the number starts in a record of EF_ADN or EF_ANR. */
    int numberAt(int length) {
        return this == ADN ? length - NUMBER : 1;
    }

    /** Whether records of this kind can point into a type 3 file. */
    boolean pointsInto(Kind target) {
        return switch (target) {
            case EXT1, CCP1 -> this == ADN || this == ANR;
            case AAS -> this == ANR;
            case GAS -> this == GRP;
            default -> false;
        };
    }

    /** The records of a type 3 file that a record of this kind points to. */
    List<Integer> pointers(Kind target, Bytes record) {
        if (!pointsInto(target) || isBlank(record)) {
            return List.of();
        }
        int end = numberAt(record.length()) + NUMBER;
        return PhoneBookCodings.pointers(
                switch (target) {
                    case EXT1 -> record.slice(end - 1, end);
                    case CCP1 -> record.slice(end - 2, end - 1);
                    case AAS -> record.slice(0, 1);
                    default -> record;
                });
    }

    @Override
    public String toString() {
        return "EF_" + name();
    }
}
