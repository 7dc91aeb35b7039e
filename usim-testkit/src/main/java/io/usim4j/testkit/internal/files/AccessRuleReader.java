package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Works out a file's access conditions from its recorded FCP and the card's EF_ARR (TS 102 221 9.2). */
public final class AccessRuleReader {
    private static final int ANY_OF = 0xA0;
    private static final int ALL_OF = 0xAF;
    private static final int COMPACT_CONDITION = 0x9E;
    private static final int FIRST_ADM = 0x0A;
    private static final int LAST_ADM = 0x0E;

    private AccessRuleReader() {}

    /** A file whose rule is missing or not understood can be read by anyone, and updated with the PIN. */
    public static void resolve(Node file) {
        List<Tlv> fields = Fcp.fields(Objects.requireNonNull(file.recordedFcp));
        try {
            file.read = condition(file, fields, AccessRules.READ).orElse(Access.ALWAYS);
            file.update = condition(file, fields, AccessRules.UPDATE).orElse(Access.PIN);
        } catch (Tlv.Malformed e) {
            file.read = Access.ALWAYS;
            file.update = Access.PIN;
        }
    }

    private static Optional<Access> condition(Node file, List<Tlv> fields, int mode) {
        for (Tlv field : fields) {
            if (field.tag() == AccessRules.COMPACT) {
                return compact(field.value(), mode);
            } else if (field.tag() == AccessRules.EXPANDED) {
                return expanded(field.children(), mode);
            } else if (field.tag() == AccessRules.REFERENCED) {
                return expanded(Tlv.list(referenced(file, field.value())), mode);
            }
        }
        return Optional.empty();
    }

    /** The record in the nearest EF_ARR. Of several, that for security environment 1 counts: the application PIN's. */
    private static byte[] referenced(Node file, byte[] reference) {
        if (reference.length < 3) {
            return Bytes.of();
        }
        int number = reference[reference.length == 3 ? 2 : 3] & 0xFF;
        for (int i = 2; i + 1 < reference.length; i += 2) {
            number = reference[i] == 1 ? reference[i + 1] & 0xFF : number;
        }
        for (Node directory = file.parent; directory != null; directory = directory.parent) {
            Node arr = directory.child(Bytes.u16(reference, 0));
            if (arr != null) {
                return number >= 1 && number <= arr.recordCount() ? arr.record(number) : Bytes.of();
            }
        }
        return Bytes.of();
    }

    /** An access mode byte, then one condition for each bit that is set in it, from the highest down. */
    private static Optional<Access> compact(byte[] rule, int mode) {
        if (rule.length == 0 || rule.length <= Integer.bitCount(rule[0] & 0x7F)) {
            return Optional.empty();
        }
        int position = Integer.bitCount(rule[0] & 0x7F & -mode);
        return Optional.of((rule[0] & mode) == 0 ? Access.NEVER : compactCondition(rule[position] & 0xFF));
    }

    private static Access compactCondition(int condition) {
        if (condition == 0xFF) {
            return Access.NEVER;
        }
        return condition == 0 ? Access.ALWAYS : key(condition & 0x0F);
    }

    /** Each access mode object is followed by conditions that must all hold. Of two for one mode, either will do. */
    private static Optional<Access> expanded(List<Tlv> rule, int mode) {
        Access easiest = Access.NEVER;
        int at = 0;
        while (at < rule.size()) {
            Tlv modes = rule.get(at++);
            int first = at;
            while (at < rule.size() && (rule.get(at).tag() & 0xF0) != AccessRules.ACCESS_MODE) {
                at++;
            }
            if (modes.tag() == AccessRules.ACCESS_MODE && (modes.number() & mode) != 0) {
                easiest = Collections.min(List.of(easiest, allOf(rule.subList(first, at))));
            }
        }
        return rule.isEmpty() ? Optional.empty() : Optional.of(easiest);
    }

    private static Access allOf(List<Tlv> conditions) {
        return conditions.stream()
                .map(AccessRuleReader::access)
                .max(Comparator.naturalOrder())
                .orElse(Access.NEVER);
    }

    private static Access access(Tlv condition) {
        return switch (condition.tag()) {
            case AccessRules.ALWAYS -> Access.ALWAYS;
            case COMPACT_CONDITION -> compactCondition(condition.number());
            case AccessRules.AUTHENTICATION ->
                key(Tlv.get(condition.children(), AccessRules.KEY_REFERENCE).number());
            case ALL_OF -> allOf(condition.children());
            case ANY_OF ->
                condition.children().stream()
                        .map(AccessRuleReader::access)
                        .min(Comparator.naturalOrder())
                        .orElse(Access.NEVER);
            default -> Access.NEVER;
        };
    }

    private static Access key(int reference) {
        if ((reference & 0x7F) >= FIRST_ADM && (reference & 0x7F) <= LAST_ADM) {
            return Access.ADM;
        }
        return reference > 0x80 ? Access.PIN2 : Access.PIN;
    }
}
