package io.usim4j.files.access;

import io.usim4j.codec.Tlv;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A security condition (TS 102 221 9.5.1). Its text is for people, such as "PIN or ADM1". */
public sealed interface AccessCondition {
    /** Nothing is needed. */
    record Always() implements AccessCondition {
        @Override
        public String toString() {
            return "always";
        }
    }

    /** Nothing is enough. */
    record Never() implements AccessCondition {
        @Override
        public String toString() {
            return "never";
        }
    }

    /**
     * A PIN or an administrative key must have been verified, unless it is disabled.
     *
     * @param reference its key reference: 1 for the PIN, 129 for PIN2, 10 for ADM1 (table 9.3)
     */
    record Key(int reference) implements AccessCondition {
        @Override
        public String toString() {
            int number = reference & 0x7F;
            boolean local = number != reference;
            if (number >= 1 && number <= 8) {
                return (local ? "PIN2" : "PIN") + (number == 1 ? "" : " of application " + number);
            } else if (number >= 0x0A && number <= 0x0E) {
                return "ADM" + (number - (local ? 4 : 9));
            }
            return reference == 0x11 ? "universal PIN" : String.format(Locale.ROOT, "key %02X", reference);
        }
    }

    /**
     * One of several conditions.
     *
     * @param conditions the conditions
     */
    record AnyOf(List<AccessCondition> conditions) implements AccessCondition {
        /** Copies the list. */
        public AnyOf {
            conditions = List.copyOf(conditions);
        }

        @Override
        public String toString() {
            return join(conditions, " or ");
        }
    }

    /**
     * All of several conditions.
     *
     * @param conditions the conditions
     */
    record AllOf(List<AccessCondition> conditions) implements AccessCondition {
        /** Copies the list. */
        public AllOf {
            conditions = List.copyOf(conditions);
        }

        @Override
        public String toString() {
            return join(conditions, " and ");
        }
    }

    /**
     * A condition of ISO/IEC 7816-4 that TS 102 221 does not use, such as secure messaging.
     *
     * @param object its data object
     */
    record Other(Tlv object) implements AccessCondition {
        @Override
        public String toString() {
            return object.toString();
        }
    }

    private static String join(List<AccessCondition> conditions, String word) {
        return conditions.stream()
                .map(each -> each instanceof AnyOf || each instanceof AllOf ? "(" + each + ")" : each.toString())
                .collect(Collectors.joining(word));
    }
}
