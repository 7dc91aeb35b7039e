package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.u8OrNone;
import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Layouts.allBut;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * A record of EF_MMSN that is in use (TS 31.102 4.2.67). To get whole notifications, use {@code MmsNotifications}.
 *
 * @param read whether the user has read the notification
 * @param retrieval what became of the message that it announces
 * @param reserved the reserved bits of the first status byte
 * @param reservedStatus the second status byte, which is reserved
 * @param implementations how the notification is coded
 * @param notification the notification, or its start. FF at its end is padding, unless it has an extension
 * @param extensionRecord the first record of EF_EXT8 with the rest of it
 */
public record MmsNotificationRecord(
        boolean read,
        Retrieval retrieval,
        int reserved,
        int reservedStatus,
        Set<MmsImplementation> implementations,
        Bytes notification,
        OptionalInt extensionRecord) {
    /** What became of a multimedia message. */
    public enum Retrieval {
        /** It is still on the server. */
        NOT_RETRIEVED,
        /** The user fetched it. */
        RETRIEVED,
        /** The user rejected it. */
        REJECTED,
        /** The user forwarded it. */
        FORWARDED
    }

    /** The coding of a record. What a free one still holds of an earlier notification is not decoded. */
    public static final Coding<MmsNotificationRecord> CODING = Layouts.<MmsNotificationRecord>layout(f -> {
                if (!f.flag(0x01, used -> true)) {
                    throw new IllegalArgumentException("The record is free");
                }
                boolean read = f.flag(0x02, MmsNotificationRecord::read);
                Coded<Retrieval> retrieval =
                        f.bits(0x0C, "the retrieval", record -> Coded.of(record.retrieval), Retrieval.class);
                int reserved = f.otherBits(MmsNotificationRecord::reserved);
                int reservedStatus = f.field("the second status byte", MmsNotificationRecord::reservedStatus, u8());
                Set<MmsImplementation> implementations =
                        f.field("the implementation", MmsNotificationRecord::implementations, MmsImplementation.SET);
                Bytes field = f.field("the notification", MmsNotificationRecord::notification, allBut(1, bytes()));
                OptionalInt extension =
                        f.field("the extension record", MmsNotificationRecord::extensionRecord, u8OrNone());
                Bytes notification = extension.orElse(0) == 0 ? unpadded().decode(field) : field;
                return new MmsNotificationRecord(
                        read,
                        Retrieval.values()[retrieval.code()],
                        reserved,
                        reservedStatus,
                        implementations,
                        notification,
                        extension);
            })
            .blankWhen(bytes -> bytes.isBlank() || (bytes.get(0) & 0x01) == 0)
            .blankAs(0, 0, 0);

    /** Copies the set. */
    public MmsNotificationRecord {
        implementations = Collections.unmodifiableSet(new TreeSet<>(implementations));
    }
}
