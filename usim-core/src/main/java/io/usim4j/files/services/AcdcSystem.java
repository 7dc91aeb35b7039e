package io.usim4j.files.services;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;

/**
 * An entry of EF_ACDC_LIST: where the categories of one operating system's applications are (TS 31.102 4.4.9.2).
 *
 * @param osId the operating system's UUID
 * @param fileId the identifier of its EF_ACDC_OS_CONFIG
 * @param sfi that file's short identifier, or 0 if it has none
 * @param reservedBytes what follows, which has no meaning yet
 */
public record AcdcSystem(String osId, Bytes fileId, int sfi, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<AcdcSystem> CODING = layout(f -> new AcdcSystem(
            f.field("the OS ID", v -> v.osId, SharedCodings.UUID),
            f.field("the file ID", v -> v.fileId, bytes(2)),
            f.field("the SFI", v -> v.sfi, u8()),
            f.field("the reserved bytes", v -> v.reservedBytes, bytes())));
}
