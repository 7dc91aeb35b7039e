package io.usim4j.files.access;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.times;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.access.AccessRule.Header;
import io.usim4j.files.access.AccessRule.Operation;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Access rules as objects: each an access mode, and then its conditions (TS 102 221 9.2.6, ISO/IEC 7816-4). */
final class ExpandedFormat {
    static final int MODE_BYTE = 0x80;
    private static final int ALWAYS = 0x90;
    private static final int NEVER = 0x97;
    private static final int ANY_OF = 0xA0;
    private static final int ALL_OF = 0xAF;
    private static final int AUTHENTICATION = 0xA4;
    private static final Bytes KEY_REFERENCE = Bytes.of(0x83, 1);
    private static final Bytes USER_VERIFICATION = Bytes.of(0x95, 1, 0x08);

    private static final Coding<AccessRule> MODE = layout(f -> new AccessRule(
            f.flags(AccessRule::operations, Operation.class), f.otherBits(AccessRule::reserved), List.of(), List.of()));

    private ExpandedFormat() {}

    static List<AccessRule> rules(List<Tlv> objects) {
        List<AccessRule> rules = new ArrayList<>();
        for (int at = 0; at < objects.size(); ) {
            Tlv mode = objects.get(at++);
            List<AccessCondition> conditions = new ArrayList<>();
            while (at < objects.size() && !isMode(objects.get(at))) {
                conditions.add(condition(objects.get(at++)));
            }
            rules.add(rule(mode, conditions));
        }
        return List.copyOf(rules);
    }

    private static boolean isMode(Tlv object) {
        return (object.tag() & ~0x0F) == MODE_BYTE;
    }

    static AccessRule rule(Tlv mode, List<AccessCondition> conditions) {
        int width = mode.tag() == MODE_BYTE ? 1 : Integer.bitCount(mode.tag() & 0x0F);
        int length = mode.value().length();
        if (!isMode(mode) || length == 0 || length % width != 0 || (mode.tag() == MODE_BYTE && length > 1)) {
            throw new IllegalArgumentException(mode + " is not an access mode");
        } else if (conditions.isEmpty()) {
            throw new IllegalArgumentException("The access mode " + mode + " has no condition");
        } else if (mode.tag() == MODE_BYTE) {
            AccessRule modes = MODE.decode(mode.value());
            return new AccessRule(modes.operations(), modes.reserved(), List.of(), conditions);
        }
        return new AccessRule(Set.of(), 0, headers(mode.tag(), length / width).decode(mode.value()), conditions);
    }

    /** The low bits of the tag say which bytes of each header are given. */
    private static Coding<List<Header>> headers(int tag, int count) {
        return times(
                count,
                layout(f -> new Header(
                        (tag & 8) == 0 ? OptionalInt.empty() : headerByte(f, Header::cla),
                        (tag & 4) == 0 ? OptionalInt.empty() : headerByte(f, Header::ins),
                        (tag & 2) == 0 ? OptionalInt.empty() : headerByte(f, Header::p1),
                        (tag & 1) == 0 ? OptionalInt.empty() : headerByte(f, Header::p2))));
    }

    private static OptionalInt headerByte(Fields<Header> fields, Function<Header, OptionalInt> getter) {
        return fields.field("a command", getter, u8().map(OptionalInt::of, OptionalInt::getAsInt));
    }

    private static int tagOf(Header header) {
        return MODE_BYTE
                | (header.cla().isPresent() ? 8 : 0)
                | (header.ins().isPresent() ? 4 : 0)
                | (header.p1().isPresent() ? 2 : 0)
                | (header.p2().isPresent() ? 1 : 0);
    }

    private static AccessCondition condition(Tlv object) {
        Bytes value = object.value();
        if (object.tag() == ANY_OF || object.tag() == ALL_OF) {
            List<AccessCondition> parts =
                    object.children().stream().map(ExpandedFormat::condition).collect(Collectors.toList());
            return object.tag() == ANY_OF ? new AccessCondition.AnyOf(parts) : new AccessCondition.AllOf(parts);
        }
        // The key reference comes first in table 9.3, and last on some cards.
        List<AccessCondition> usual =
                new ArrayList<>(List.of(new AccessCondition.Always(), new AccessCondition.Never()));
        if (object.tag() == AUTHENTICATION && value.length() == 6) {
            if (value.startsWith(Bytes.concat(USER_VERIFICATION, KEY_REFERENCE))) {
                return new AccessCondition.Key(value.get(5));
            }
            usual.add(new AccessCondition.Key(value.get(2)));
        }
        return usual.stream()
                .filter(known -> object(known).equals(object))
                .findFirst()
                .orElse(new AccessCondition.Other(object));
    }

    static List<Tlv> objects(List<AccessRule> rules) {
        List<Tlv> objects = new ArrayList<>();
        for (AccessRule rule : rules) {
            objects.add(mode(rule));
            if (rule.conditions().isEmpty()) {
                throw new IllegalArgumentException("A rule has at least one condition");
            }
            for (AccessCondition condition : rule.conditions()) {
                if (isMode(object(condition))) {
                    throw new IllegalArgumentException(condition + " is an access mode, not a condition");
                }
                objects.add(object(condition));
            }
        }
        return objects;
    }

    private static Tlv mode(AccessRule rule) {
        if (rule.commands().isEmpty()) {
            return Tlv.of(MODE_BYTE, MODE.encode(rule));
        }
        int tag = tagOf(rule.commands().get(0));
        if (tag == MODE_BYTE || rule.commands().stream().anyMatch(header -> tagOf(header) != tag)) {
            throw new IllegalArgumentException(
                    "The commands of a rule give the same bytes of the header, and one at least");
        }
        return Tlv.of(tag, headers(tag, rule.commands().size()).encode(rule.commands()));
    }

    private static Tlv object(AccessCondition condition) {
        if (condition instanceof AccessCondition.Key key) {
            return Tlv.of(AUTHENTICATION, Bytes.concat(KEY_REFERENCE, Bytes.of(key.reference()), USER_VERIFICATION));
        } else if (condition instanceof AccessCondition.AnyOf any) {
            return template(ANY_OF, any.conditions());
        } else if (condition instanceof AccessCondition.AllOf all) {
            return template(ALL_OF, all.conditions());
        } else if (condition instanceof AccessCondition.Other other) {
            return other.object();
        }
        return Tlv.of(condition instanceof AccessCondition.Always ? ALWAYS : NEVER, Bytes.EMPTY);
    }

    private static Tlv template(int tag, List<AccessCondition> conditions) {
        return Tlv.of(tag, conditions.stream().map(ExpandedFormat::object).toArray(Tlv[]::new));
    }
}
