package io.usim4j.phonebook;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.testkit.CardContact;
import io.usim4j.testkit.PhoneBookLayout;
import io.usim4j.testkit.SoftwareCard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Phone books for tests, and a look at their records that does not go through the library. */
public final class Books {
    static final String DIRECTORY = "MF/7F10/5F3A/";
    static final String LONG = "+4930123456789012345678,901";

    /** What {@link #GYM} is on a card. */
    static final CardContact GYM_ON_CARD = CardContact.of("Gym", LONG)
            .number("Fax", "0301234567890123456789012")
            .number("", "112")
            .secondName("Стадион")
            .email("gym_l@example.org")
            .email("gym@example.com")
            .uri("sip:gym@example.org")
            .group("Sport")
            .group("Local");

    static final Contact GYM = Contact.of("Gym")
            .withNumbers(List.of(
                    ContactNumber.of(LONG),
                    ContactNumber.of("0301234567890123456789012").withLabel("Fax"),
                    ContactNumber.of("112")))
            .withSecondNames(List.of("Стадион"))
            .withEmails(List.of("gym_l@example.org", "gym@example.com"))
            .withUris(List.of("sip:gym@example.org"))
            .withGroups(List.of("Sport", "Local"));

    /** Differs from {@link #GYM} in every field but one group. */
    static final Contact HOTEL = Contact.of("Hotel")
            .withNumbers(List.of(
                    ContactNumber.of("+1202555010012345678901234567890123456789012"),
                    ContactNumber.of("202555011123456789012345").withLabel("Desk"),
                    ContactNumber.of("911").withLabel("Help")))
            .withSecondNames(List.of("Resort"))
            .withEmails(List.of("hotel@example.org", "hq@example.com"))
            .withUris(List.of("tel:+12025550100"))
            .withGroups(List.of("Sport", "Trips"));

    private Books() {}

    /** Layouts that each have room for a few contacts like {@link #GYM}. */
    static Stream<Named<PhoneBookLayout>> layouts() {
        return Stream.of(
                Named.of("type 1", shared(type1(PhoneBookLayout.of(6)))),
                Named.of("type 2", shared(type2(PhoneBookLayout.of(6), 4))),
                Named.of(
                        "both types",
                        shared(PhoneBookLayout.of(6)
                                .additionalNumbers()
                                .additionalNumbers(4)
                                .secondNames(4)
                                .emails(4)
                                .emails()
                                .uris())),
                Named.of(
                        "two sets that share type 2 files",
                        shared(type2(PhoneBookLayout.of(1, 5), 4).sharingIndexedFiles())));
    }

    static PhoneBookLayout type1(PhoneBookLayout layout) {
        return layout.additionalNumbers()
                .additionalNumbers()
                .secondNames()
                .emails()
                .emails()
                .uris();
    }

    static PhoneBookLayout type2(PhoneBookLayout layout, int records) {
        return layout.additionalNumbers(records)
                .additionalNumbers(records)
                .secondNames(records)
                .emails(records)
                .emails(records)
                .uris(records);
    }

    static PhoneBookLayout shared(PhoneBookLayout layout) {
        return layout.extensions(10).labels(4).groups(2, 4).synchronisation();
    }

    static SoftwareCard card(PhoneBookLayout layout) {
        return SoftwareCard.builder().phoneBook(layout).build();
    }

    static PhoneBook open(SoftwareCard card) {
        return Bench.dedicated(card).phoneBook(PhoneBook.Scope.GLOBAL);
    }

    /** The contacts by number, as a terminal that has not seen the card finds them. There must be no damage. */
    static Map<Integer, Contact> contacts(SoftwareCard card) {
        Map<Integer, Contact> contacts = new TreeMap<>();
        open(card).list().orThrow().forEach(entry -> contacts.put(entry.id(), entry.contact()));
        return contacts;
    }

    static String record(SoftwareCard card, String file, int number) {
        return Bytes.of(card.files().record(DIRECTORY + file, number)).toHex();
    }

    static List<String> records(SoftwareCard card, String file) {
        return card.files().records(DIRECTORY + file).stream()
                .map(record -> Bytes.of(record).toHex())
                .toList();
    }

    static String content(SoftwareCard card, String file) {
        return Bytes.of(card.files().read(DIRECTORY + file)).toHex();
    }

    static void write(SoftwareCard card, String file, int number, String hex) {
        card.files().writeRecord(DIRECTORY + file, number, Bytes.fromHex(hex).toArray());
    }

    /** Changes one byte of a record, counted from its end if the offset is negative. */
    static void poke(SoftwareCard card, String file, int number, int offset, int value) {
        byte[] record = card.files().record(DIRECTORY + file, number);
        record[Math.floorMod(offset, record.length)] = (byte) value;
        card.files().writeRecord(DIRECTORY + file, number, record);
    }

    static long writes(SoftwareCard card) {
        return card.exchanges().stream()
                .filter(exchange -> exchange.instruction() == 0xDC || exchange.instruction() == 0xD6)
                .count();
    }

    /** The records of the global phone book that are in use but belong to no entry, such as "4F50/2". */
    public static Set<String> orphans(SoftwareCard card) {
        Set<String> used = new HashSet<>();
        Set<String> reached = new HashSet<>();
        for (byte[] reference : card.files().records(DIRECTORY + "4F30")) {
            new Audit(card, Bytes.of(reference), used, reached).run();
        }
        used.removeAll(reached);
        return used;
    }

    private static final class Audit {
        private record File(int type, int tag, String id, List<byte[]> records) {}

        private final List<File> files = new ArrayList<>();
        private final Map<Integer, File> byTag = new HashMap<>();
        private final Set<String> reached;

        Audit(SoftwareCard card, Bytes reference, Set<String> used, Set<String> reached) {
            this.reached = reached;
            for (Tlv group : Tlv.parseAll(reference)) {
                for (Tlv listed : Tlv.parseAll(group.value())) {
                    String id = listed.value().slice(0, 2).toHex();
                    File file = new File(
                            group.tag() - 0xA7, listed.tag(), id, card.files().records(DIRECTORY + id));
                    files.add(file);
                    byTag.put(file.tag, file);
                    for (int number = 1; number <= file.records.size(); number++) {
                        String hex = Bytes.of(file.records.get(number - 1)).toHex();
                        if (file.tag != 0xC9 && !hex.matches("(00)?(FF)*|0*")) {
                            used.add(id + "/" + number);
                        }
                    }
                }
            }
        }

        void run() {
            File adn = files.get(0);
            for (int entry = 1; entry <= adn.records.size(); entry++) {
                int column = 0;
                for (File file : Bytes.of(adn.records.get(entry - 1)).isBlank() ? List.<File>of() : files) {
                    if (file.type == 1) {
                        reach(file, entry);
                    } else if (file.type == 2) {
                        reach(file, byTag.get(0xC1).records.get(entry - 1)[column++]);
                    }
                }
            }
        }

        private void reach(File file, int pointer) {
            int number = pointer & 0xFF;
            if (file == null || number == 0 || number > file.records.size() || !reached.add(file.id + "/" + number)) {
                return;
            }
            byte[] record = file.records.get(number - 1);
            switch (file.tag) {
                case 0xC0, 0xC2 -> reach(byTag.get(0xC2), record[record.length - 1]);
                case 0xC4 -> {
                    reach(byTag.get(0xC7), record[0]);
                    reach(byTag.get(0xC2), record[14]);
                }
                case 0xC6 -> {
                    for (byte group : record) {
                        reach(byTag.get(0xC8), group);
                    }
                }
                default -> {}
            }
        }
    }
}
