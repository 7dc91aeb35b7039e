package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Layouts.allBut;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;
import java.util.OptionalInt;

/**
 * A record of an LSA descriptor file (TS 31.102 4.4.1.3).
 *
 * @param type the type of all its descriptors
 * @param descriptors at most 63, which is as far as the count's six bits go
 * @param next the record of the same file that continues the area
 */
public record LsaDescriptorRecord(LsaDescriptor.Type type, List<LsaDescriptor> descriptors, OptionalInt next) {
    /** How the value is coded. Annex F puts the filler before the next record. */
    public static final Coding<LsaDescriptorRecord> CODING = layout(f -> {
        LsaDescriptor.Type kind = f.bits(0x03, "the type", v -> Coded.of(v.type), LsaDescriptor.Type.class)
                .meaning()
                .get();
        int count = f.bits(0xFC, "the count", v -> v.descriptors.size());
        Coding<LsaDescriptor> one =
                bytes(kind.length()).map(bytes -> new LsaDescriptor(kind, bytes), LsaDescriptor::bytes);
        return new LsaDescriptorRecord(
                kind,
                f.field(
                        "the descriptors",
                        v -> v.descriptors,
                        allBut(1, SharedCodings.fitting(count, "descriptors", kind.length(), one))),
                f.field("the next record", v -> v.next, u8OrNone()));
    });

    /** Checks the descriptors, and copies the list. */
    public LsaDescriptorRecord {
        descriptors = List.copyOf(descriptors);
        Require.range("The number of descriptors in a record", descriptors.size(), 0, 63);
        Require.belowUnused("The next record", next);
        for (LsaDescriptor descriptor : descriptors) {
            if (descriptor.type() != type) {
                throw new IllegalArgumentException("The descriptors of one record have one type");
            }
        }
    }
}
