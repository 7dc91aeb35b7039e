package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.PhoneBookLayout.Kind;
import io.usim4j.testkit.PhoneBookLayout.Part;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a DF_PHONEBOOK, and personalises it with contacts (TS 31.102 4.4.2, Annex E). */
final class PhoneBookWriter {
    /** TS 23.038 6.2.1, with U+FFFF in the place of the escape. */
    private static final String GSM = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\uFFFFÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?¡"
            + "ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

    private static final int DIGITS = 20;
    private static final int NONE = 0xFF;

    private record File(Part part, Node node) {}

    private final PhoneBookLayout layout;
    private final Node mf;
    private final Node directory = CardFile.directory().toNode();
    private final Set<Kind> named = EnumSet.noneOf(Kind.class);
    private final List<List<File>> sets = new ArrayList<>();
    private final Map<Node, Integer> taken = new HashMap<>();
    private int nextId = 0x4F60;
    private int uid;

    private PhoneBookWriter(PhoneBookLayout layout, Node mf) {
        this.layout = layout;
        this.mf = mf;
    }

    /** Replaces the phone book under a directory. */
    static void install(Node mf, String parent, PhoneBookLayout layout) {
        PhoneBookWriter writer = new PhoneBookWriter(layout, mf);
        writer.directory.name = "DF_PHONEBOOK";
        FilePaths.put(mf, parent + "/5F3A", writer.directory);
        for (int entries : layout.sets) {
            writer.addSet(entries);
        }
        writer.addReference();
        layout.contacts.forEach(writer::store);
        if (writer.named.contains(Kind.UID)) {
            writer.add(0x4F22, "EF_PSC", CardFile.transparent(new byte[4]));
            writer.add(0x4F23, "EF_CC", CardFile.transparent(new byte[2]));
            writer.add(0x4F24, "EF_PUID", CardFile.transparent(Bytes.number(writer.uid, 2)));
        }
    }

    private void addSet(int entries) {
        List<Part> parts = new ArrayList<>(List.of(new Part(Kind.ADN, 1, 0, layout.nameLength + 14)));
        int indexed =
                (int) layout.parts.stream().filter(part -> part.type() == 2).count();
        if (indexed > 0) {
            parts.add(new Part(Kind.IAP, 1, 0, indexed));
        }
        if (layout.parts.stream().anyMatch(part -> part.kind() != Kind.EXT1)) {
            parts.add(new Part(Kind.PBC, 1, 0, 2));
        }
        parts.addAll(layout.parts);
        List<File> files = new ArrayList<>();
        for (Part part : parts) {
            boolean shared = part.type() == 3 || (part.type() == 2 && layout.sharesIndexedFiles);
            files.add(shared && !sets.isEmpty() ? sets.get(0).get(files.size()) : create(part, entries));
        }
        files.get(0).node.sfi = sets.size() + 1;
        sets.add(files);
    }

    private File create(Part part, int entries) {
        Kind kind = part.kind();
        int length = part.length() + (part.type() == 2 ? 2 : 0);
        CardFile blank = CardFile.linearFixed(part.type() == 1 ? entries : part.records(), length);
        Node file = add(named.add(kind) ? kind.firstId : nextId++, "EF_" + kind, blank);
        if (kind == Kind.PBC || kind == Kind.GRP || kind == Kind.UID) {
            Arrays.fill(file.data, (byte) 0);
        }
        for (int number = 1; kind == Kind.EXT1 && number <= file.recordCount(); number++) {
            file.setRecord(number, Bytes.of(0));
        }
        return new File(part, file);
    }

    private Node add(int id, String name, CardFile content) {
        Node file = content.toNode();
        file.fid = id;
        file.name = name;
        directory.add(file);
        return file;
    }

    private void addReference() {
        List<String> records = new ArrayList<>();
        for (List<File> set : sets) {
            byte[] record = Bytes.of();
            for (int type = 1; type <= 3; type++) {
                byte[] files = Bytes.of();
                for (File file : set) {
                    byte[] sfi = file.node.sfi == 0 ? Bytes.of() : Bytes.of(file.node.sfi);
                    if (file.part.type() == type) {
                        files = Bytes.concat(
                                files, Tlv.encode(file.part.kind().tag, Bytes.number(file.node.fid, 2), sfi));
                    }
                }
                record = files.length == 0 ? record : Bytes.concat(record, Tlv.encode(0xA7 + type, files));
            }
            records.add(Bytes.hex(record));
        }
        add(
                0x4F30,
                "EF_PBR",
                CardFile.linearFixed(sets.size(), records.get(0).length() / 2)
                        .records(records.toArray(String[]::new))
                        .access(Access.PIN, Access.ADM));
    }

    private void store(int entry, CardContact contact) {
        int record = entry;
        int set = 0;
        for (; record > layout.sets[set]; set++) {
            record -= layout.sets[set];
        }
        try {
            new Entry(sets.get(set), record).store(contact);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(contact.name + " does not fit in the phone book: " + e.getMessage(), e);
        }
    }

    /** The GSM alphabet's basic table, or else the first UCS2 form of TS 102 221 Annex A. */
    private static byte[] alpha(String text) {
        int[] codes = text.chars().map(GSM::indexOf).toArray();
        return Arrays.stream(codes).allMatch(code -> code >= 0)
                ? Bytes.of(codes)
                : Bytes.concat(Bytes.of(0x80), text.getBytes(UTF_16BE));
    }

    private static byte[] bcd(String digits) {
        return Bytes.bcd(digits.replace('*', 'A').replace('#', 'B').replace(',', 'C'), 10);
    }

    private int take(Node file) {
        int number = taken.merge(file, 1, Integer::sum);
        if (number > file.recordCount()) {
            throw new IllegalArgumentException(file.name + " is full");
        }
        return number;
    }

    /** The record of EF_DIR that lists the USIM. */
    private int usimRecord() {
        Node dir = FilePaths.get(mf, "MF/2F00", Structure.LINEAR_FIXED);
        String aid = Bytes.hex(FilePaths.get(mf, "USIM").aid);
        for (int number = 1; number <= dir.recordCount(); number++) {
            if (Bytes.hex(dir.record(number)).contains(aid)) {
                return number;
            }
        }
        throw new IllegalArgumentException("EF_DIR does not list the USIM");
    }

    /** One record of a set's EF_ADN, and those that go with it. */
    private final class Entry {
        private final List<File> files;
        private final int record;

        Entry(List<File> files, int record) {
            this.files = files;
            this.record = record;
        }

        void store(CardContact contact) {
            byte[] name = Bytes.padded(alpha(contact.name), layout.nameLength);
            put(Kind.ADN, 0, Bytes.concat(name, number(contact.numbers.get(0).digits())));
            for (int i = 1; i < contact.numbers.size(); i++) {
                CardContact.Dialled number = contact.numbers.get(i);
                int label = number.label().isEmpty() ? 0 : name(Kind.AAS, number.label());
                put(Kind.ANR, i - 1, Bytes.concat(Bytes.of(label), number(number.digits())));
            }
            for (int i = 0; i < contact.secondNames.size(); i++) {
                put(Kind.SNE, i, alpha(contact.secondNames.get(i)));
            }
            for (int i = 0; i < contact.emails.size(); i++) {
                put(Kind.EMAIL, i, alpha(contact.emails.get(i)));
            }
            for (int i = 0; i < contact.uris.size(); i++) {
                put(Kind.PURI, i, Tlv.encode(0x80, contact.uris.get(i).getBytes(UTF_8)));
            }
            if (!contact.groups.isEmpty()) {
                int[] groups = contact.groups.stream()
                        .mapToInt(group -> name(Kind.GAS, group))
                        .toArray();
                int length = Math.max(groups.length, file(Kind.GRP, 0).part.length());
                put(Kind.GRP, 0, Arrays.copyOf(Bytes.of(groups), length));
            }
            if (contact.hidden) {
                put(Kind.PBC, 0, Bytes.of(0, usimRecord()));
            }
            if (named.contains(Kind.UID)) {
                put(Kind.UID, 0, Bytes.number(++uid, 2));
            }
        }

        private File file(Kind kind, int index) {
            // In the order of EF_PBR, which lists type 1 first.
            return files.stream()
                    .filter(file -> file.part.kind() == kind)
                    .sorted((one, other) -> one.part.type() - other.part.type())
                    .skip(index)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("it needs " + (index + 1) + " of EF_" + kind));
        }

        private void put(Kind kind, int index, byte[] content) {
            File file = file(kind, index);
            byte[] padded = Bytes.padded(content, file.part.length());
            if (file.part.type() == 1) {
                file.node.setRecord(record, padded);
                return;
            }
            int number = take(file.node);
            file.node.setRecord(number, Bytes.concat(padded, Bytes.of(files.get(0).node.sfi, record)));
            Node iap = file(Kind.IAP, 0).node;
            byte[] pointers = iap.record(record);
            pointers[
                    files.stream()
                            .filter(other -> other.part.type() == 2)
                            .toList()
                            .indexOf(file)] = (byte) number;
            iap.setRecord(record, pointers);
        }

        private int name(Kind kind, String name) {
            Node file = file(kind, 0).node;
            byte[] content = Bytes.padded(alpha(name), file.recordLength);
            for (int number = 1; number <= file.recordCount(); number++) {
                if (Arrays.equals(file.record(number), content)) {
                    return number;
                }
            }
            int number = take(file);
            file.setRecord(number, content);
            return number;
        }

        private byte[] number(String number) {
            String digits = number.replace("+", "");
            String start = digits.substring(0, Math.min(DIGITS, digits.length()));
            return Bytes.concat(
                    Bytes.of(1 + (start.length() + 1) / 2, number.startsWith("+") ? 0x91 : 0x81),
                    bcd(start),
                    Bytes.of(NONE, extension(digits.substring(start.length()))));
        }

        private int extension(String digits) {
            if (digits.isEmpty()) {
                return NONE;
            }
            Node file = file(Kind.EXT1, 0).node;
            int number = take(file);
            String start = digits.substring(0, Math.min(DIGITS, digits.length()));
            byte[] next = Bytes.of(extension(digits.substring(start.length())));
            file.setRecord(number, Bytes.concat(Bytes.of(2, (start.length() + 1) / 2), bcd(start), next));
            return number;
        }
    }
}
