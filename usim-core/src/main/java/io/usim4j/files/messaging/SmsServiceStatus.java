package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.unpadded;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;

/**
 * EF_SMSS (TS 31.102 4.2.28). FFFF is a value: the last reference was 255, and there is room.
 *
 * @param lastMessageReference TP-MR of the last message from the user
 * @param memoryExceeded whether the network was told that there is no room for messages
 * @param reserved the reserved bits of that byte that are not 1
 * @param reservedBytes the reserved bytes after it, without padding
 */
public record SmsServiceStatus(int lastMessageReference, boolean memoryExceeded, int reserved, Bytes reservedBytes) {
    /** The coding of the file. */
    public static final Coding<SmsServiceStatus> CODING = Layouts.<SmsServiceStatus>layout(f -> new SmsServiceStatus(
                    f.field("the last reference", SmsServiceStatus::lastMessageReference, u8()),
                    !f.flag(0x01, status -> !status.memoryExceeded),
                    f.otherBits(SmsServiceStatus::reserved, 0xFE),
                    f.field("the reserved bytes", SmsServiceStatus::reservedBytes, unpadded())))
            .neverBlank();
}
