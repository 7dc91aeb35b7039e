package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import java.util.Locale;

/**
 * A record of EF_NID: what identifies a stand-alone non-public network beside its PLMN (TS 31.102 4.4.12.3).
 *
 * @param assignmentMode who chose the value
 * @param reserved the bits that have no meaning yet
 * @param value ten hex digits
 */
public record NetworkIdentifier(Coded<AssignmentMode> assignmentMode, int reserved, String value) {
    /** How the value is coded. */
    public static final Coding<NetworkIdentifier> CODING = layout(f -> new NetworkIdentifier(
            f.bits(0x0F, "the assignment mode", v -> v.assignmentMode, AssignmentMode.class),
            f.otherBits(v -> v.reserved),
            f.field("the value", v -> v.value, bytes(5).map(Bcd::nibbles, Bcd::encode))));

    /** Checks the fields. */
    public NetworkIdentifier {
        value = value.toUpperCase(Locale.ROOT);
        if (!Bcd.isHex(value, 10, 10)) {
            throw new IllegalArgumentException("The value of a NID has 10 hex digits");
        }
    }

    /** The ways to assign a NID (TS 23.003 12.7.1). */
    public enum AssignmentMode {
        COORDINATED_OPTION_1,
        SELF_ASSIGNED,
        COORDINATED_OPTION_2
    }
}
