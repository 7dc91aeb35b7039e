package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * A record of EF_MWIS: the messages that wait in the network, for one subscriber profile (TS 31.102 4.2.63).
 *
 * @param active the kinds whose indicator is on. Their count may be 0, if the network gave none
 * @param reserved the reserved bits of that byte
 * @param voicemail the number of voicemails
 * @param fax the number of faxes
 * @param email the number of e-mails
 * @param other the number of other messages
 * @param videomail the number of videomails, if the record has room for it
 */
public record MessagesWaiting(
        Set<MessageKind> active, int reserved, int voicemail, int fax, int email, int other, OptionalInt videomail) {
    /** The coding of a record. */
    public static final Coding<MessagesWaiting> CODING = Layouts.<MessagesWaiting>layout(f -> new MessagesWaiting(
                    f.flags(MessagesWaiting::active, MessageKind.class),
                    f.otherBits(MessagesWaiting::reserved),
                    f.field("the voicemails", MessagesWaiting::voicemail, u8()),
                    f.field("the faxes", MessagesWaiting::fax, u8()),
                    f.field("the e-mails", MessagesWaiting::email, u8()),
                    f.field("the other messages", MessagesWaiting::other, u8()),
                    f.field(
                            "the videomails",
                            MessagesWaiting::videomail,
                            optionalInt(optional(u8().neverBlank())).paddedWith(0))))
            .ignoringRest();

    /** Copies the set. */
    public MessagesWaiting {
        active = Collections.unmodifiableSet(new TreeSet<>(active));
    }

    /** The number of messages of one kind. */
    public int count(MessageKind kind) {
        return switch (kind) {
            case VOICEMAIL -> voicemail;
            case FAX -> fax;
            case EMAIL -> email;
            case OTHER -> other;
            case VIDEOMAIL -> videomail.orElse(0);
        };
    }
}
