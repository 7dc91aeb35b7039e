package io.usim4j.uicc;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A key reference and whether it is enabled, as the ADF's PIN status template gives them (TS 102 221 9.5.2). */
record PinKey(int reference, boolean enabled) {
    private static final int UNIVERSAL = 0x11;
    private static final int STATUS_BITS = 0x90;
    private static final int USAGE = 0x95;
    private static final int KEY_REFERENCE = 0x83;
    private static final int USE_FOR_VERIFICATION = 0x08;

    /** The ranges of key references in 9.5.1. */
    enum Role {
        PIN(0x01, 0x08),
        PIN2(0x81, 0x88),
        ADM1(0x0A, 0x0A);

        private final int first;
        private final int last;

        Role(int first, int last) {
            this.first = first;
            this.last = last;
        }
    }

    /** A card that does not list the key is taken to have the role's first one, enabled. */
    static PinKey of(Role role, Fcp adf) {
        List<PinKey> keys = adf.pinStatusTemplate().map(PinKey::listed).orElse(List.of());
        Optional<PinKey> own = keys.stream()
                .filter(key -> key.reference >= role.first && key.reference <= role.last)
                .findFirst();
        if (role == Role.PIN && !own.filter(PinKey::enabled).isPresent()) {
            for (PinKey key : keys) {
                if (key.reference == UNIVERSAL && (key.enabled || !own.isPresent())) {
                    return key;
                }
            }
        }
        return own.orElse(new PinKey(role.first, true));
    }

    /** Each status bit belongs to the reference in the same position. A universal PIN not in use is left out. */
    private static List<PinKey> listed(TlvCursor template) {
        List<PinKey> keys = new ArrayList<>();
        Bytes bits = Bytes.EMPTY;
        boolean inUse = true;
        int position = 0;
        while (template.next()) {
            switch (template.tag()) {
                case STATUS_BITS -> bits = template.value();
                case USAGE -> inUse = (template.number() & USE_FOR_VERIFICATION) != 0;
                case KEY_REFERENCE -> {
                    if (position / 8 >= bits.length()) {
                        throw template.malformed("a key reference has no PIN status bit");
                    }
                    if (inUse || template.number() != UNIVERSAL) {
                        keys.add(new PinKey(template.number(), (bits.get(position / 8) & (0x80 >> position % 8)) != 0));
                    }
                    position++;
                    inUse = true;
                }
                default -> {}
            }
        }
        return keys;
    }
}
