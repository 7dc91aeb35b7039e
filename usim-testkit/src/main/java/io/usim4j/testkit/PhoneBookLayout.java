package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.files.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files of a phone book (TS 31.102 4.4.2), and the contacts in it. Each method returns a new value.
 *
 * <p>The first file of each kind has the identifier that Annex G gives it, such as 4F3A for EF_ADN and 4F50 for
 * EF_EMAIL, and EF_IAP has 4F32. Further files count up from 4F60. EF_PBC is there with any file but EF_ADN and EF_EXT1.
 */
public final class PhoneBookLayout {
    /** The kinds of file, with their tags in EF_PBR. */
    enum Kind {
        ADN(0xC0, 0x4F3A),
        IAP(0xC1, 0x4F32),
        EXT1(0xC2, 0x4F4A),
        SNE(0xC3, 0x4F19),
        ANR(0xC4, 0x4F11),
        PBC(0xC5, 0x4F09),
        GRP(0xC6, 0x4F26),
        AAS(0xC7, 0x4F4B),
        GAS(0xC8, 0x4F4C),
        UID(0xC9, 0x4F21),
        EMAIL(0xCA, 0x4F50),
        PURI(0xCC, 0x4F54);

        final int tag;
        final int firstId;

        Kind(int tag, int firstId) {
            this.tag = tag;
            this.firstId = firstId;
        }
    }

    /** A file in each set, with the bytes that a record has before any link to its entry. */
    record Part(Kind kind, int type, int records, int length) {}

    private static final int TEXT = 20;
    private static final int ADDRESS = 40;
    private static final int NUMBER = 15;
    private static final int MAX_SETS = 4;

    final int[] sets;
    final List<Part> parts = new ArrayList<>();
    final SortedMap<Integer, CardContact> contacts = new TreeMap<>();
    int nameLength = TEXT;
    boolean sharesIndexedFiles;

    private PhoneBookLayout(int[] sets) {
        this.sets = sets;
    }

    /** Only EF_ADN, for names of 20 bytes. Each number, 1 to 254, is the entries of one record of EF_PBR. */
    public static PhoneBookLayout of(int... entries) {
        Require.range("The number of records in EF_PBR", entries.length, 1, MAX_SETS);
        for (int count : entries) {
            records(count);
        }
        return new PhoneBookLayout(entries.clone());
    }

    /**
     * The kinds of file that a programmable card has: a second name of type 1, an additional number and an e-mail
     * address of type 2 for every entry, 10 labels, 5 groups with 3 for each entry, 10 extension records, and
     * synchronisation.
     */
    public static PhoneBookLayout typical(int entries) {
        return of(entries)
                .secondNames()
                .additionalNumbers(entries)
                .emails(entries)
                .labels(10)
                .groups(3, 5)
                .extensions(10)
                .synchronisation();
    }

    /** Sets the bytes for a name in EF_ADN. */
    public PhoneBookLayout nameLength(int bytes) {
        PhoneBookLayout layout = copy();
        layout.nameLength = Require.range("The length of a name", bytes, 0, 241);
        return layout;
    }

    /** Adds an EF_SNE of type 1, for 20 bytes. */
    public PhoneBookLayout secondNames() {
        return with(Kind.SNE, 1, 0, TEXT);
    }

    /** Adds an EF_SNE of type 2 with this many records. */
    public PhoneBookLayout secondNames(int records) {
        return with(Kind.SNE, 2, records(records), TEXT);
    }

    /** Adds an EF_ANR of type 1. */
    public PhoneBookLayout additionalNumbers() {
        return with(Kind.ANR, 1, 0, NUMBER);
    }

    /** Adds an EF_ANR of type 2 with this many records. */
    public PhoneBookLayout additionalNumbers(int records) {
        return with(Kind.ANR, 2, records(records), NUMBER);
    }

    /** Adds an EF_EMAIL of type 1, for 40 bytes. */
    public PhoneBookLayout emails() {
        return with(Kind.EMAIL, 1, 0, ADDRESS);
    }

    /** Adds an EF_EMAIL of type 2 with this many records. */
    public PhoneBookLayout emails(int records) {
        return with(Kind.EMAIL, 2, records(records), ADDRESS);
    }

    /** Adds an EF_PURI of type 1, for 40 bytes with the tag and the length. */
    public PhoneBookLayout uris() {
        return with(Kind.PURI, 1, 0, ADDRESS);
    }

    /** Adds an EF_PURI of type 2 with this many records. */
    public PhoneBookLayout uris(int records) {
        return with(Kind.PURI, 2, records(records), ADDRESS);
    }

    /** Sets the records of EF_EXT1, which all sets share. */
    public PhoneBookLayout extensions(int records) {
        return only(Kind.EXT1, 3, records(records), 13);
    }

    /** Sets the records of EF_AAS, each for a label of 20 bytes. */
    public PhoneBookLayout labels(int records) {
        return only(Kind.AAS, 3, records(records), TEXT);
    }

    /** Sets how many groups an entry can be in, 1 to 10, and the records of EF_GAS, each for a name of 20 bytes. */
    public PhoneBookLayout groups(int perEntry, int records) {
        return only(Kind.GRP, 1, 0, Require.range("The groups of an entry", perEntry, 1, 10))
                .only(Kind.GAS, 3, records(records), TEXT);
    }

    /** Adds EF_UID, EF_PSC, EF_CC and EF_PUID. */
    public PhoneBookLayout synchronisation() {
        return only(Kind.UID, 1, 0, 2);
    }

    /** Has every record of EF_PBR list the same type 2 files. */
    public PhoneBookLayout sharingIndexedFiles() {
        PhoneBookLayout layout = copy();
        layout.sharesIndexedFiles = true;
        return layout;
    }

    /** Adds a contact after the last one. One that does not fit is refused when the card is built. */
    public PhoneBookLayout contact(CardContact contact) {
        return contact(contacts.isEmpty() ? 1 : contacts.lastKey() + 1, contact);
    }

    /** Puts a contact in an entry, counted from 1 through all sets. */
    public PhoneBookLayout contact(int entry, CardContact contact) {
        int entries = 0;
        for (int count : sets) {
            entries += count;
        }
        PhoneBookLayout layout = copy();
        layout.contacts.put(
                Require.range("The number of an entry", entry, 1, entries), Objects.requireNonNull(contact));
        return layout;
    }

    private static int records(int count) {
        return Require.range("The number of records", count, 1, Node.MAX_RECORDS);
    }

    private PhoneBookLayout only(Kind kind, int type, int records, int length) {
        PhoneBookLayout layout = copy();
        layout.parts.removeIf(part -> part.kind == kind);
        return layout.with(kind, type, records, length);
    }

    private PhoneBookLayout with(Kind kind, int type, int records, int length) {
        PhoneBookLayout layout = copy();
        layout.parts.add(new Part(kind, type, records, length));
        return layout;
    }

    private PhoneBookLayout copy() {
        PhoneBookLayout layout = new PhoneBookLayout(sets);
        layout.parts.addAll(parts);
        layout.contacts.putAll(contacts);
        layout.nameLength = nameLength;
        layout.sharesIndexedFiles = sharesIndexedFiles;
        return layout;
    }
}
