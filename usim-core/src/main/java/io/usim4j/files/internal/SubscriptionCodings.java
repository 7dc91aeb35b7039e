package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.optional;
import static io.usim4j.files.coding.Layouts.orBlank;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Plmn;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The codings of the files on the subscription whose value is a plain collection. */
public final class SubscriptionCodings {
    private static final int CLASSES = 16;

    /** EF_LI and EF_PL (TS 31.102 4.2.1). Letters and digits have the same codes in the GSM alphabet as in ASCII. */
    public static final Coding<List<String>> LANGUAGES =
            slots(2, bytes(2).map(SubscriptionCodings::language, code -> Bytes.ofUtf8(language(Bytes.ofUtf8(code)))));

    /** EF_ACC (TS 31.102 4.2.15). FFFF allocates every class, as on many test cards. */
    public static final Coding<Set<Integer>> ACCESS_CLASSES = u16().map(
                    SubscriptionCodings::classes, SubscriptionCodings::bits)
            .ignoringRest()
            .neverBlank();

    /** EF_SPDI (TS 31.102 4.2.66). */
    public static final Coding<List<Plmn>> PROVIDER_PLMNS = optional(Padding.onlyObject(
                    0xA3,
                    "the display information",
                    Padding.<List<Plmn>>lenient(
                            f -> f.optional(0x80, "the PLMN list", Optional::of, SharedCodings.PLMNS)
                                    .orElse(List.of()))))
            .map(plmns -> plmns.orElse(List.of()), Optional::of);

    /** EF_VGCS and EF_VBS (TS 31.102 4.2.73): the group ID in each used slot. */
    public static final Coding<Map<Integer, String>> GROUPS = list(orBlank(
                    4, bytes().map(bytes -> group(Bcd.decode(bytes)), id -> Bcd.encode(group(id)))))
            .map(SubscriptionCodings::bySlot, SubscriptionCodings::inSlots);

    private SubscriptionCodings() {}

    private static String language(Bytes bytes) {
        String code = new String(bytes.toArray(), StandardCharsets.US_ASCII);
        if (!code.matches("[A-Za-z0-9]{2}")) {
            throw new IllegalArgumentException(bytes + " is not a language code, which has two letters as in ISO 639");
        }
        return code;
    }

    private static Set<Integer> classes(int bits) {
        Set<Integer> classes = new TreeSet<>();
        IntStream.range(0, CLASSES)
                .filter(number -> ((bits >> number) & 1) != 0)
                .forEach(classes::add);
        return Collections.unmodifiableSet(classes);
    }

    private static int bits(Set<Integer> classes) {
        int bits = 0;
        for (int number : classes) {
            if (number < 0 || number >= CLASSES) {
                throw new IllegalArgumentException("An access class is 0 to 15, not " + number);
            }
            bits |= 1 << number;
        }
        return bits;
    }

    private static String group(String digits) {
        if (!Bcd.isDecimal(digits, 1, 8)) {
            throw new IllegalArgumentException(digits + " is not a group ID, which has 1 to 8 digits");
        }
        return digits;
    }

    private static Map<Integer, String> bySlot(List<Optional<String>> slots) {
        if (slots.size() > GroupFlags.SLOTS) {
            throw new IllegalArgumentException("There is a group after slot 50");
        }
        Map<Integer, String> groups = new TreeMap<>();
        IntStream.range(0, slots.size()).forEach(at -> slots.get(at).ifPresent(id -> groups.put(at + 1, id)));
        return Collections.unmodifiableMap(groups);
    }

    private static List<Optional<String>> inSlots(Map<Integer, String> groups) {
        if (groups.keySet().stream().anyMatch(slot -> slot < 1 || slot > GroupFlags.SLOTS)) {
            throw new IllegalArgumentException("A group has a slot from 1 to 50");
        }
        return IntStream.rangeClosed(1, groups.isEmpty() ? 0 : Collections.max(groups.keySet()))
                .mapToObj(slot -> Optional.ofNullable(groups.get(slot)))
                .collect(Collectors.toList());
    }
}
