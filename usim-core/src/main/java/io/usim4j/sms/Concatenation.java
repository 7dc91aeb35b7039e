package io.usim4j.sms;

import io.usim4j.files.messaging.Tpdu;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Sorts the records into messages. */
final class Concatenation {
    /** What the parts of one message share. */
    private record Key(Tpdu.Type type, String address, int reference, int total) {}

    /** Two records that may belong to one message. */
    private record Pair(StoredPart one, StoredPart other) {}

    private Concatenation() {}

    /**
     * The messages, by ID. A reference has only 8 bits and comes round again, so the parts that are nearest in time, and
     * then in the file, are joined first, and no message gets a part twice. No record is left out.
     */
    static List<ShortMessage> join(List<StoredPart> records) {
        Map<Integer, List<StoredPart>> groups = new HashMap<>();
        records.forEach(record -> groups.put(record.number(), List.of(record)));
        for (Pair pair : pairs(records)) {
            List<StoredPart> both = new ArrayList<>(groups.getOrDefault(pair.one.number(), List.of()));
            both.addAll(groups.getOrDefault(pair.other.number(), List.of()));
            if (both.stream().mapToInt(StoredPart::partNumber).distinct().count() == both.size()) {
                both.sort(Comparator.comparingInt(StoredPart::partNumber));
                both.forEach(part -> groups.put(part.number(), both));
            }
        }
        List<ShortMessage> messages = new ArrayList<>();
        new TreeMap<>(groups).forEach((number, parts) -> {
            if (parts.get(0).number() == number) {
                messages.add(new ShortMessage(parts));
            }
        });
        return List.copyOf(messages);
    }

    private static List<Pair> pairs(List<StoredPart> records) {
        Map<Key, List<StoredPart>> seen = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (StoredPart record : records) {
            key(record).ifPresent(key -> {
                List<StoredPart> alike = seen.computeIfAbsent(key, unused -> new ArrayList<>());
                alike.forEach(earlier -> pairs.add(new Pair(earlier, record)));
                alike.add(record);
            });
        }
        pairs.sort(Comparator.<Pair>comparingLong(pair -> Math.abs(pair.other.second() - pair.one.second()))
                .thenComparingInt(pair -> pair.other.number() - pair.one.number()));
        return pairs;
    }

    private static Optional<Key> key(StoredPart record) {
        return record.tpdu()
                .flatMap(tpdu -> record.place()
                        .map(place -> new Key(tpdu.type(), tpdu.address(), place.reference(), place.total())));
    }
}
