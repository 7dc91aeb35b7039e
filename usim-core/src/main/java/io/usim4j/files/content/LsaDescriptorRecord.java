package io.usim4j.files.content;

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
