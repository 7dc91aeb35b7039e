package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.files.coding.Coding;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * EF_3GPPPSDATAOFF: the services that go on while the user has switched data off (TS 31.102 4.2.109).
 *
 * @param home at home, and without service 131 everywhere
 * @param reservedHome b8 of the first byte
 * @param roaming in other networks, if service 131 is available
 * @param reservedRoaming b8 of the second byte
 * @param reserved bytes 3 and 4
 */
public record DataOffExemptions(
        Set<Exempt> home, int reservedHome, Set<Exempt> roaming, int reservedRoaming, int reserved) {
    /** How the value is coded. */
    public static final Coding<DataOffExemptions> CODING = layout(f -> new DataOffExemptions(
            f.flags(v -> v.home, Exempt.class),
            f.otherBits(v -> v.reservedHome),
            f.flags(v -> v.roaming, Exempt.class),
            f.otherBits(v -> v.reservedRoaming),
            f.field("the reserved bytes", v -> v.reserved, u16())));

    /** Copies the collections. */
    public DataOffExemptions {
        home = Collections.unmodifiableSet(new TreeSet<>(home));
        roaming = Collections.unmodifiableSet(new TreeSet<>(roaming));
    }

    /** The services that can be exempt. */
    public enum Exempt {
        USSI,
        MMTEL_VOICE,
        MMTEL_VIDEO,
        SUPPLEMENTARY_SERVICES_XCAP,
        SMS_OVER_IP,
        BEARER_INDEPENDENT_PROTOCOL,
        DEVICE_MANAGEMENT
    }
}
