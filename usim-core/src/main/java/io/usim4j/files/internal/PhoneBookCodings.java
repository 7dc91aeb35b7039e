package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.anyTlv;
import static io.usim4j.files.coding.Layouts.berLv;
import static io.usim4j.files.coding.Layouts.either;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.orBlank;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.phonebook.EntryLink;
import io.usim4j.files.phonebook.EntryText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The codings of those phone book files whose values have no type of their own (TS 31.102 4.4.2). */
public final class PhoneBookCodings {
    private static final int UNUSED = 0xFF;
    private static final int KEY_LENGTH = 4;
    private static final int MIN_KEY_DIGITS = 4;

    /** A record of EF_PBR. */
    public static final Coding<List<PhoneBookFile>> REFERENCE =
            objects(Group.CODING).map(Group::flatten, Group::of);

    /** EF_PSC, in which FF is a value like any other. */
    public static final Coding<Long> SYNCHRONISATION_COUNTER = Codings.u32().neverBlank();

    /** EF_CC, EF_UID and EF_PUID, in which FFFF is the highest value. */
    public static final Coding<Integer> COUNTER = Codings.u16().neverBlank();

    /** EF_IAP: for each file of type 2, in the order of EF_PBR, the entry's record there. */
    public static final Coding<List<OptionalInt>> INDEX =
            Codings.bytes().map(PhoneBookCodings::index, PhoneBookCodings::index);

    /** EF_GRP: the records of EF_GAS with the entry's groups. */
    public static final Coding<List<Integer>> GROUPS = Codings.bytes()
            .map(PhoneBookCodings::pointers, PhoneBookCodings::groups)
            .paddedWith(0)
            .blankWhen(record -> pointers(record).isEmpty());

    /** EF_AAS and EF_GAS. */
    public static final Coding<String> NAME = alpha();

    /** EF_SNE. */
    public static final Texts SECOND_NAME = new Texts(alpha());

    /** EF_EMAIL. Some terminals write UCS2 there, which is read but never written. */
    public static final Texts EMAIL = new Texts(alpha().map(address -> address, PhoneBookCodings::inGsmAlphabet));

    /** EF_PURI. */
    public static final Texts URI = new Texts(tlv(0x80, utf8()));

    /** EF_Hiddenkey (4.2.42): digits in their own order, unlike other BCD on a card, and padded with F. */
    public static final Coding<Secret> HIDDEN_KEY =
            Codings.bytes(KEY_LENGTH).map(PhoneBookCodings::key, PhoneBookCodings::key);

    /** The files of one type of link in EF_PBR, under the tag A8, A9 or AA (table 4.1). */
    private record Group(int tag, List<Tlv> files) {
        private static final int TYPE_0 = 0xA7;

        static final Coding<Group> CODING = layout(f -> new Group(
                f.field("the type's tag", Group::tag, u8().map(Group::checked, tag -> tag)),
                f.field("the files", Group::files, berLv(objects(anyTlv())))));

        private static int checked(int tag) {
            if (tag <= TYPE_0 || tag > TYPE_0 + 3) {
                throw new IllegalArgumentException("expected tag A8, A9 or AA, found " + Bytes.of(tag));
            }
            return tag;
        }

        static List<PhoneBookFile> flatten(List<Group> groups) {
            List<PhoneBookFile> files = new ArrayList<>();
            for (Group group : groups) {
                for (Tlv file : group.files) {
                    Bytes value = file.value();
                    if (value.length() != 2 && value.length() != 3) {
                        throw new IllegalArgumentException("a file's entry has 2 or 3 bytes, not " + value.length());
                    }
                    OptionalInt sfi = value.length() == 3 ? OptionalInt.of(value.get(2)) : OptionalInt.empty();
                    files.add(new PhoneBookFile(group.tag - TYPE_0, file.tag(), value.get(0) << 8 | value.get(1), sfi));
                }
            }
            return List.copyOf(files);
        }

        static List<Group> of(List<PhoneBookFile> files) {
            List<Group> groups = new ArrayList<>();
            for (PhoneBookFile file : files) {
                if (groups.isEmpty() || groups.get(groups.size() - 1).tag != TYPE_0 + file.linkType()) {
                    groups.add(new Group(TYPE_0 + file.linkType(), new ArrayList<>()));
                }
                Bytes sfi = file.sfi().isPresent() ? Bytes.of(file.sfi().getAsInt()) : Bytes.EMPTY;
                Bytes value = Bytes.concat(Bytes.ofNumber(file.fileId(), 2), sfi);
                groups.get(groups.size() - 1).files.add(Tlv.of(file.tag(), value));
            }
            return groups;
        }
    }

    /** The codings of a file with a text for an entry, which depend on how EF_PBR links the file. */
    public static final class Texts {
        /** The text alone. */
        public final Coding<String> text;

        /** A record of a type 1 file. */
        public final Coding<EntryText> type1;

        /** A record of a type 2 file. */
        public final Coding<EntryText> type2;

        /** A record of a file whose type is not known: it has a link if padding parts its text from its last bytes. */
        public final Coding<EntryText> anyType;

        private Texts(Coding<String> text) {
            this.text = text;
            type1 = text.map(value -> new EntryText(value, Optional.empty()), Texts::unlinked)
                    .blankWhen(Texts::isFree);
            type2 = linked(0).blankWhen(Texts::isFree);
            anyType = either(this::hasLink, value -> value.entry().isPresent(), linked(1), type1)
                    .blankWhen(Texts::isFree);
        }

        private Coding<EntryText> linked(int gap) {
            return layout(f -> {
                String value = f.field("the text", EntryText::text, allBut(gap + 2, text));
                if (gap > 0) {
                    f.constant("the padding", UNUSED);
                }
                return new EntryText(value, f.field("the entry", EntryText::entry, orBlank(2, EntryLink.CODING)));
            });
        }

        private static String unlinked(EntryText value) {
            if (value.entry().isPresent()) {
                throw new IllegalArgumentException("a record of a type 1 file does not name its entry");
            }
            return value.text();
        }

        private static boolean isFree(Bytes record) {
            return record.get(0) == UNUSED;
        }

        private boolean hasLink(Bytes record) {
            int gap = record.length() - 3;
            // No entry is in record FF. After a character such as U+FF21, that last byte is padding.
            if (gap < 0 || record.get(gap) != UNUSED || record.get(gap + 2) == UNUSED) {
                return false;
            }
            try {
                // In UCS2, FF may also be half of a character.
                Bytes start = record.slice(0, gap);
                return text.decode(start).equals(text.decode(Bytes.concat(start, Bytes.filled(3, UNUSED))));
            } catch (MalformedDataException e) {
                return false;
            }
        }
    }

    private PhoneBookCodings() {}

    /** The bytes that are records' numbers. Cards fill unused pointers with 00 as well as FF. */
    public static List<Integer> pointers(Bytes bytes) {
        List<Integer> pointers = new ArrayList<>();
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.get(i) != 0 && bytes.get(i) != UNUSED) {
                pointers.add(bytes.get(i));
            }
        }
        return List.copyOf(pointers);
    }

    private static Bytes groups(List<Integer> records) {
        if (records.stream().anyMatch(record -> record < 1 || record >= UNUSED)) {
            throw new IllegalArgumentException("a record's number is 1 to 254");
        }
        return Bytes.of(records.stream().mapToInt(record -> record).toArray());
    }

    private static List<OptionalInt> index(Bytes record) {
        List<OptionalInt> pointers = new ArrayList<>();
        for (int i = 0; i < record.length(); i++) {
            pointers.add(u8OrNone().decode(record.slice(i, i + 1)));
        }
        return List.copyOf(pointers);
    }

    private static Bytes index(List<OptionalInt> pointers) {
        List<Bytes> bytes = new ArrayList<>();
        pointers.forEach(pointer -> bytes.add(u8OrNone().encode(pointer)));
        return Bytes.concat(bytes);
    }

    private static String inGsmAlphabet(String address) {
        Bytes encoded = AlphaText.encode(address);
        if (!encoded.isEmpty() && encoded.get(0) >= 0x80) {
            throw new IllegalArgumentException("EF_EMAIL holds only the GSM alphabet");
        }
        return address;
    }

    private static Secret key(Bytes coded) {
        String digits = coded.toHex().replaceFirst("F+$", "");
        if (!digits.matches("[0-9]{4,8}")) {
            throw new IllegalArgumentException("A hidden key has 4 to 8 digits");
        }
        return Secret.of(digits);
    }

    private static Bytes key(Secret key) {
        byte[] digits = key.reveal();
        byte[] coded = Bytes.filled(KEY_LENGTH, UNUSED).toArray();
        try {
            boolean wellFormed = digits.length >= MIN_KEY_DIGITS && digits.length <= 2 * KEY_LENGTH;
            for (int i = 0; wellFormed && i < digits.length; i++) {
                int digit = digits[i] - '0';
                wellFormed = digit >= 0 && digit <= 9;
                coded[i / 2] &= (byte) (i % 2 == 0 ? digit << 4 | 0x0F : 0xF0 | digit);
            }
            if (!wellFormed) {
                throw new IllegalArgumentException("A hidden key has 4 to 8 digits");
            }
            return Bytes.of(coded);
        } finally {
            Arrays.fill(digits, (byte) 0);
        }
    }
}
