package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The PIN status template, tag C6 of a directory's FCP (TS 102 221 9.5.2). */
public final class PinTemplate {
    static final int TAG = 0xC6;

    private static final int STATUS = 0x90;
    private static final int USAGE = 0x95;
    private static final int KEY_REFERENCE = 0x83;
    private static final int MAX_KEYS = 8;

    private PinTemplate() {}

    static byte[] encode(Pins pins) {
        ByteArrayOutputStream keys = new ByteArrayOutputStream();
        int status = 0;
        int bit = 0x80;
        for (PinState pin : pins.all()) {
            status |= pin.enabled ? bit : 0;
            bit >>= 1;
            if (pin.reference == Pins.UNIVERSAL_REFERENCE) {
                keys.writeBytes(Tlv.encode(USAGE, Bytes.of(pins.universalInUse ? Pins.USE : 0)));
            }
            keys.writeBytes(Tlv.encode(KEY_REFERENCE, Bytes.of(pin.reference)));
        }
        return Tlv.encode(TAG, Tlv.encode(STATUS, Bytes.of(status)), keys.toByteArray());
    }

    /** Brings a recorded template up to date, touching only what has changed since it was recorded. */
    static void refresh(Tlv template, Pins pins) {
        for (Key key : keys(template)) {
            PinState pin = pins.withReference(key.reference);
            if (pin != null && pin.enabled != pin.recordedAsEnabled) {
                key.status.overwrite(pin.enabled ? key.status.number() | key.bit : key.status.number() & ~key.bit);
            }
            if (pin != null && key.reference == Pins.UNIVERSAL_REFERENCE && key.usage != null) {
                key.usage.overwrite(pins.universalInUse ? Pins.USE : 0);
            }
        }
    }

    /** The PINs, with their default values, that a directory's recorded FCP tells of. */
    public static Pins pinsOf(Node directory) {
        Pins pins = new Pins();
        Tlv template = directory.recordedFcp == null ? null : Tlv.find(Fcp.fields(directory.recordedFcp), TAG);
        List<Key> keys = template == null ? List.of() : keys(template);
        for (int i = keys.size() - 1; i >= 0; i--) {
            Key key = keys.get(i);
            if (key.reference >= 1 && key.reference <= MAX_KEYS) {
                pins.setReference(key.reference);
            } else if (key.reference == Pins.UNIVERSAL_REFERENCE) {
                pins.addUniversal();
                pins.universalInUse = key.usage != null && key.usage.number() == Pins.USE;
            }
        }
        for (Key key : keys) {
            PinState pin = pins.withReference(key.reference);
            if (pin != null) {
                pin.enabled = (key.status.number() & key.bit) != 0;
                pin.recordedAsEnabled = pin.enabled;
            }
        }
        return pins;
    }

    private record Key(
            int reference, Tlv status, int bit, @Nullable Tlv usage) {}

    /** A template that cannot be understood lists no key, and is served as it is. */
    private static List<Key> keys(Tlv template) {
        List<Key> keys = new ArrayList<>();
        try {
            Tlv status = Tlv.get(template.children(), STATUS);
            int bit = status.length() > 0 && status.length() < Integer.BYTES ? 1 << (8 * status.length() - 1) : 0;
            Tlv usage = null;
            for (Tlv field : template.children()) {
                if (field.tag() == KEY_REFERENCE && bit != 0) {
                    keys.add(new Key(field.number(), status, bit, usage));
                    bit >>= 1;
                }
                usage = field.tag() == USAGE ? field : null;
            }
        } catch (Tlv.Malformed e) {
            return List.of();
        }
        return keys;
    }
}
