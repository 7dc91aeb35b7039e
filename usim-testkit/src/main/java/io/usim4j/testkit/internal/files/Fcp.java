package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The file control parameters that SELECT returns (TS 102 221 11.1.1.3). */
public final class Fcp {
    static final int TEMPLATE = 0x62;
    static final int SIZE = 0x80;
    static final int DESCRIPTOR = 0x82;
    static final int FID = 0x83;
    static final int AID = 0x84;
    static final int SFI = 0x88;
    static final int LIFE_CYCLE = 0x8A;
    static final int PROPRIETARY = 0xA5;
    static final int AVAILABLE_MEMORY = 0x83;

    private static final int SHAREABLE = 0x40;
    private static final int DATA_CODING = 0x21;
    private static final int ACTIVATED = 0x05;
    private static final int DEACTIVATED = 0x04;

    /** UICC characteristics: clock stop allowed, classes A to C. Supported system commands: TERMINAL CAPABILITY. */
    private static final byte[] MF_DETAILS = Bytes.hex("800171 870101");

    private static final byte[] PRIVATE_DETAILS = Bytes.hex("D00120 D2010F");
    private static final byte[] COMPACT_ADM_RULE = Bytes.hex("8C03 181A1A");

    private Fcp() {}

    /** The FCP of a file as it is now. */
    public static byte[] of(Node file, Pins pins, Set<Habit> habits) {
        if (file.recordedFcp != null) {
            return refreshed(file.recordedFcp.clone(), file, pins);
        }
        boolean vendor = habits.contains(Habit.VENDOR_FCP);
        boolean directory = file.isDirectory();
        return Tlv.encode(
                TEMPLATE,
                descriptor(file),
                identity(file, vendor),
                proprietary(file, vendor),
                Tlv.encode(LIFE_CYCLE, Bytes.of(file.active ? ACTIVATED : DEACTIVATED)),
                directory && vendor ? COMPACT_ADM_RULE : AccessRules.attribute(file, pins),
                directory ? PinTemplate.encode(pins) : Bytes.concat(size(file), sfi(file, habits)));
    }

    /** The objects inside an FCP; none if it is another template, as an application that is not a UICC's gives. */
    static List<Tlv> fields(byte[] fcp) {
        Tlv template = Tlv.find(Tlv.list(fcp), TEMPLATE);
        return template == null ? List.of() : template.children();
    }

    /** Only a real card's file can be other than shareable. */
    public static boolean isShareable(Node file) {
        Tlv descriptor = file.recordedFcp == null ? null : Tlv.find(fields(file.recordedFcp), DESCRIPTOR);
        return descriptor == null || descriptor.length() == 0 || (descriptor.value()[0] & SHAREABLE) != 0;
    }

    static boolean isActive(Tlv lifeCycle) {
        int state = lifeCycle.number();
        return (state & 0xFD) != DEACTIVATED && (state & 0xFC) != 0x0C;
    }

    static @Nullable Tlv availableMemory(List<Tlv> fields) {
        Tlv proprietary = Tlv.find(fields, PROPRIETARY);
        return proprietary == null ? null : Tlv.find(proprietary.children(), AVAILABLE_MEMORY);
    }

    private static byte[] refreshed(byte[] fcp, Node file, Pins pins) {
        List<Tlv> fields = fields(fcp);
        for (Tlv field : fields) {
            if (field.tag() == LIFE_CYCLE && isActive(field) != file.active) {
                field.overwrite(file.active ? ACTIVATED : DEACTIVATED);
            } else if (field.tag() == PinTemplate.TAG) {
                PinTemplate.refresh(field, pins);
            }
        }
        Tlv available = file.structure == Structure.BER_TLV ? availableMemory(fields) : null;
        Tlv size = Tlv.find(fields, SIZE);
        if (available != null && size != null) {
            int growth = available.number() - (file.capacity - file.used());
            size.overwrite(Math.max(0, (long) size.number() + growth));
            available.overwrite(file.capacity - file.used());
        }
        return fcp;
    }

    private static byte[] descriptor(Node file) {
        byte[] records = file.structure.hasRecords() ? Bytes.of(0, file.recordLength, file.recordCount()) : Bytes.of();
        return Tlv.encode(DESCRIPTOR, Bytes.of(file.structure.descriptor, DATA_CODING), records);
    }

    private static byte[] identity(Node file, boolean vendor) {
        if (!file.isApplication()) {
            return Tlv.encode(FID, Bytes.number(file.fid, 2));
        }
        byte[] fid = vendor ? Bytes.of() : Tlv.encode(FID, Bytes.number(Node.CURRENT_ADF, 2));
        return Bytes.concat(fid, Tlv.encode(AID, file.aid));
    }

    private static byte[] proprietary(Node file, boolean vendor) {
        byte[] details = Bytes.of();
        if (file.structure == Structure.BER_TLV) {
            int width = sizeWidth(file.capacity);
            byte[] capacity = Bytes.number(file.capacity, width);
            details = Bytes.concat(
                    Tlv.encode(AVAILABLE_MEMORY, Bytes.number(file.capacity - file.used(), width)),
                    Tlv.encode(0x84, Bytes.of(1)), // File details: DER only.
                    Tlv.encode(0x85, capacity), // Reserved size.
                    Tlv.encode(0x86, capacity)); // Maximum size.
        } else if (file.parent == null) {
            details = MF_DETAILS;
        }
        details = vendor ? Bytes.concat(details, PRIVATE_DETAILS) : details;
        return details.length == 0 ? details : Tlv.encode(PROPRIETARY, details);
    }

    private static byte[] size(Node file) {
        int size = file.structure == Structure.BER_TLV ? file.used() : file.data.length;
        return Tlv.encode(SIZE, Bytes.number(size, sizeWidth(Math.max(size, file.capacity))));
    }

    private static int sizeWidth(int size) {
        if (size > Tlv.MAX_LENGTH) {
            return 4;
        }
        return size > 0xFFFF ? 3 : 2;
    }

    private static byte[] sfi(Node file, Set<Habit> habits) {
        int sfi = sfiOf(file, habits);
        if (sfi == 0) {
            return Tlv.encode(SFI);
        }
        return Tlv.encode(SFI, Bytes.of(habits.contains(Habit.UNSHIFTED_SFI) ? sfi : sfi << 3));
    }

    /** The short file identifier that reaches a file, or 0. */
    public static int sfiOf(Node file, Set<Habit> habits) {
        if (file.sfi == 0 || habits.contains(Habit.NO_SFI)) {
            return 0;
        }
        return habits.contains(Habit.MISLEADING_SFI) ? file.sfi % Node.MAX_SFI + 1 : file.sfi;
    }
}
