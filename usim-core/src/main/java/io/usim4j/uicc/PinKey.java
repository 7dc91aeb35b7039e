package io.usim4j.uicc;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A key reference and whether it is enabled, as the ADF's PIN status template gives them (TS 102 221 9.5.2). */
record PinKey(int reference, boolean enabled) {
    private static final int FIRST_PIN = 0x01;
    private static final int LAST_PIN = 0x08;
    private static final int ADM1 = 0x0A;
    private static final int ADM5 = 0x0E;
    private static final int UNIVERSAL = 0x11;
    private static final int LOCAL = 0x80;
    private static final int STATUS_BITS = 0x90;
    private static final int USAGE = 0x95;
    private static final int KEY_REFERENCE = 0x83;
    private static final int USE_FOR_VERIFICATION = 0x08;

    enum Role {
        PIN,
        PIN2,
        ADM1
    }

    /** What the usage qualifier before a key says. An empty one counts as none. */
    private enum Usage {
        UNSTATED,
        USED,
        NOT_USED
    }

    private record Listed(PinKey key, Usage usage) {}

    /** A card that does not list the key is taken to have the role's usual one, enabled. */
    static PinKey of(Role role, Fcp adf) {
        List<Listed> keys = listed(adf);
        Optional<Listed> own = preferUsed(keys, PinKey::isApplicationPin);
        int pin = own.map(listed -> listed.key.reference).orElse(FIRST_PIN);
        Optional<Listed> found = switch (role) {
            case PIN -> {
                Optional<Listed> universal = find(keys, UNIVERSAL).filter(listed -> standsIn(listed, own));
                yield universal.isPresent() ? universal : own;
            }
            case PIN2 -> {
                // 9.4.3: the local PIN is paired with the application PIN, 81 with 01 and so on.
                Optional<Listed> paired = find(keys, LOCAL | pin);
                yield paired.isPresent() ? paired : preferUsed(keys, PinKey::isLocalPin);
            }
            case ADM1 -> find(keys, ADM1);
        };
        int usual = role == Role.ADM1 ? ADM1 : role == Role.PIN2 ? LOCAL | pin : pin;
        return found.map(Listed::key).orElse(new PinKey(usual, true));
    }

    /** The application's own PIN, whether or not the universal PIN stands in for it. */
    static PinKey own(Fcp adf) {
        return preferUsed(listed(adf), PinKey::isApplicationPin)
                .map(Listed::key)
                .orElse(new PinKey(FIRST_PIN, true));
    }

    static Optional<PinKey> universal(Fcp adf) {
        return find(listed(adf), UNIVERSAL).map(Listed::key);
    }

    boolean isUniversal() {
        return reference == UNIVERSAL;
    }

    /** Table 9.1: while the application PIN is off, a universal PIN in use is the PIN, enabled or not. */
    private static boolean standsIn(Listed universal, Optional<Listed> own) {
        boolean ownIsOn = own.filter(listed -> listed.key.enabled && listed.usage != Usage.NOT_USED)
                .isPresent();
        return !ownIsOn
                && switch (universal.usage) {
                    case USED -> true;
                    case UNSTATED -> universal.key.enabled || !own.isPresent();
                    case NOT_USED -> false;
                };
    }

    /** An administrative key cannot be disabled; of any other, only a directory's FCP can say. */
    static boolean isSurelyEnabled(int reference, Supplier<Optional<Fcp>> directory) {
        return isAdministrative(reference)
                || directory
                        .get()
                        .flatMap(fcp -> find(listed(fcp), reference))
                        .filter(listed -> listed.key.enabled)
                        .isPresent();
    }

    /** The key's name in a message. */
    static String name(int reference, boolean unblockKey) {
        if (unblockKey) {
            return "unblock key (PUK)";
        }
        if (isApplicationPin(reference) || reference == UNIVERSAL) {
            return "PIN";
        }
        return isLocalPin(reference) ? "PIN2" : reference == ADM1 ? "ADM1" : "key " + Bytes.of(reference);
    }

    private static boolean isApplicationPin(int reference) {
        return reference >= FIRST_PIN && reference <= LAST_PIN;
    }

    private static boolean isLocalPin(int reference) {
        return isApplicationPin(reference - LOCAL);
    }

    /** 9.5.1: 0A to 0E, and 8A to 8E. */
    private static boolean isAdministrative(int reference) {
        int number = reference & ~LOCAL;
        return number >= ADM1 && number <= ADM5;
    }

    private static Optional<Listed> find(List<Listed> keys, int reference) {
        return keys.stream().filter(listed -> listed.key.reference == reference).findFirst();
    }

    private static Optional<Listed> preferUsed(List<Listed> keys, Predicate<Integer> kind) {
        return keys.stream()
                .filter(listed -> kind.test(listed.key.reference))
                .reduce((first, later) ->
                        first.usage == Usage.NOT_USED && later.usage != Usage.NOT_USED ? later : first);
    }

    /** Each status bit belongs to the reference in the same position. */
    private static List<Listed> listed(Fcp directory) {
        List<Listed> keys = new ArrayList<>();
        TlvCursor template = directory.pinStatusTemplate().orElse(null);
        Bytes bits = Bytes.EMPTY;
        Usage usage = Usage.UNSTATED;
        while (template != null && template.next()) {
            switch (template.tag()) {
                case STATUS_BITS -> bits = template.value();
                case USAGE -> usage = usageOf(template.value());
                case KEY_REFERENCE -> {
                    int position = keys.size();
                    if (position / 8 >= bits.length()) {
                        throw template.malformed("a key reference has no PIN status bit");
                    }
                    if (template.valueLength() != 1) {
                        throw template.malformed("a key reference has one byte");
                    }
                    boolean enabled = (bits.get(position / 8) & (0x80 >> position % 8)) != 0;
                    keys.add(new Listed(new PinKey(template.number(), enabled), usage));
                    usage = Usage.UNSTATED;
                }
                default -> {}
            }
        }
        return keys;
    }

    private static Usage usageOf(Bytes qualifier) {
        if (qualifier.isEmpty()) {
            return Usage.UNSTATED;
        }
        return (qualifier.get(0) & USE_FOR_VERIFICATION) == 0 ? Usage.NOT_USED : Usage.USED;
    }
}
