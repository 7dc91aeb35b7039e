package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.List;

/** Writes access rules in the expanded format, in an FCP or in EF_ARR (TS 102 221 9.2). */
public final class AccessRules {
    static final int REFERENCED = 0x8B;
    static final int COMPACT = 0x8C;
    static final int EXPANDED = 0xAB;
    static final int ACCESS_MODE = 0x80;
    static final int ALWAYS = 0x90;
    static final int NEVER = 0x97;
    static final int AUTHENTICATION = 0xA4;
    static final int KEY_REFERENCE = 0x83;
    static final int READ = 0x01;
    static final int UPDATE = 0x02;

    private static final int DEACTIVATE_AND_ACTIVATE = 0x18;
    private static final int RECORD_LENGTH = 36;

    /** The READ and UPDATE conditions in each record of the kit's EF_ARR. */
    private static final List<List<Access>> USUAL = List.of(
            List.of(Access.ALWAYS, Access.NEVER),
            List.of(Access.ALWAYS, Access.ADM),
            List.of(Access.ALWAYS, Access.PIN),
            List.of(Access.PIN, Access.ADM),
            List.of(Access.PIN, Access.PIN),
            List.of(Access.PIN, Access.PIN2),
            List.of(Access.ADM, Access.ADM));

    private AccessRules() {}

    /** Fills an EF_ARR with the usual rules. */
    public static void fill(Node arr, Pins pins) {
        arr.resize(new byte[USUAL.size() * RECORD_LENGTH], RECORD_LENGTH);
        for (int i = 0; i < USUAL.size(); i++) {
            arr.setRecord(i + 1, rule(USUAL.get(i).get(0), USUAL.get(i).get(1), pins));
        }
    }

    /** The security attribute of a file's FCP. */
    static byte[] attribute(Node file, Pins pins) {
        int record = USUAL.indexOf(List.of(file.read, file.update)) + 1;
        if (file.arrFile == 0 || record == 0) {
            return Tlv.encode(EXPANDED, rule(file.read, file.update, pins));
        }
        return Tlv.encode(REFERENCED, Bytes.number(file.arrFile, 2), Bytes.of(record));
    }

    private static byte[] rule(Access read, Access update, Pins pins) {
        return Bytes.concat(
                condition(READ, read, pins),
                condition(UPDATE, update, pins),
                condition(DEACTIVATE_AND_ACTIVATE, Access.ADM, pins));
    }

    private static byte[] condition(int modes, Access access, Pins pins) {
        byte[] condition = switch (access) {
            case ALWAYS -> Tlv.encode(ALWAYS);
            case NEVER -> Tlv.encode(NEVER);
            case PIN -> key(pins.get(PinId.PIN1));
            case PIN2 -> key(pins.get(PinId.PIN2));
            case ADM -> key(pins.get(PinId.ADM1));
        };
        return Bytes.concat(Tlv.encode(ACCESS_MODE, Bytes.of(modes)), condition);
    }

    private static byte[] key(PinState pin) {
        return Tlv.encode(AUTHENTICATION, Bytes.of(KEY_REFERENCE, 1, pin.reference, 0x95, 1, Pins.USE));
    }
}
