package io.usim4j.files.sidelink;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;

/**
 * An entry of EF_PROSE_GC: the state of a group's traffic key (TS 31.102 4.4.8.10).
 *
 * @param groupId the layer-2 group ID
 * @param trafficKeyId the PTK ID
 * @param counter the counter for the PGK
 * @param reservedBytes what follows, which has no meaning yet
 */
public record GroupCounter(Bytes groupId, int trafficKeyId, int counter, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<GroupCounter> CODING = layout(f -> new GroupCounter(
            f.field("the group ID", v -> v.groupId, bytes(3)),
            f.field("the traffic key ID", v -> v.trafficKeyId, u16()),
            f.field("the counter", v -> v.counter, u16()),
            f.field("the reserved bytes", v -> v.reservedBytes, bytes())));
}
