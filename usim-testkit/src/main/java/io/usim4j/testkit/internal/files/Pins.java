package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.PinId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The PINs of a card, and the access that they give. */
public final class Pins {
    public static final int UNIVERSAL_REFERENCE = 0x11;

    /** The usage qualifier that tells the terminal to verify a key. */
    static final int USE = 0x08;

    private static final int LOCAL = 0x80;

    private final Map<PinId, PinState> states = new LinkedHashMap<>();

    /** Whether the universal PIN stands in for the disabled application PIN. */
    public boolean universalInUse;

    public Pins() {
        states.put(PinId.PIN1, new PinState(0x01, "1234", "12345678", false));
        states.put(PinId.PIN2, new PinState(0x81, "5678", "87654321", true));
        states.put(PinId.ADM1, new PinState(0x0A, "88888888", "", true));
    }

    public boolean has(PinId pin) {
        return states.containsKey(pin);
    }

    public PinState get(PinId pin) {
        PinState state = states.get(pin);
        if (state == null) {
            throw new IllegalArgumentException("The card has no universal PIN; the builder's universalPin adds one");
        }
        return state;
    }

    public Collection<PinState> all() {
        return states.values();
    }

    public @Nullable PinState withReference(int reference) {
        for (PinState state : states.values()) {
            if (state.reference == reference) {
                return state;
            }
        }
        return null;
    }

    /** Sets the key reference of the application PIN, which PIN2 follows. */
    public void setReference(int reference) {
        get(PinId.PIN1).reference = reference;
        get(PinId.PIN2).reference = LOCAL | reference;
    }

    public void addUniversal() {
        states.putIfAbsent(PinId.UNIVERSAL, new PinState(UNIVERSAL_REFERENCE, "1234", "12345678", true));
    }

    public boolean allow(Access access) {
        return switch (access) {
            case ALWAYS -> true;
            case PIN -> satisfied(universalInUse ? PinId.UNIVERSAL : PinId.PIN1);
            case PIN2 -> satisfied(PinId.PIN2);
            case ADM -> get(PinId.ADM1).verified;
            case NEVER -> false;
        };
    }

    private boolean satisfied(PinId pin) {
        return !get(pin).enabled || get(pin).verified;
    }
}
