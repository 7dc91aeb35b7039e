package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.optional;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.OptionalInt;

/**
 * A record of EF_MBI: the record of EF_MBDN with each mailbox's number, or 0 for none, for one subscriber profile (TS
 * 31.102 4.2.62).
 *
 * @param voicemail the record for voicemail
 * @param fax the record for faxes
 * @param email the record for e-mail
 * @param other the record for other messages
 * @param videomail the record for videomail, if there is room for it
 */
public record Mailboxes(int voicemail, int fax, int email, int other, OptionalInt videomail) {
    /** The coding of a record. */
    public static final Coding<Mailboxes> CODING = Layouts.<Mailboxes>layout(f -> new Mailboxes(
                    f.field("the voicemail record", Mailboxes::voicemail, u8()),
                    f.field("the fax record", Mailboxes::fax, u8()),
                    f.field("the e-mail record", Mailboxes::email, u8()),
                    f.field("the record for other messages", Mailboxes::other, u8()),
                    f.field(
                            "the videomail record",
                            Mailboxes::videomail,
                            optionalInt(optional(u8().blankWhen(rest -> rest.get(0) == 0xFF))))))
            .ignoringRest();

    /** The record of EF_MBDN for one kind. Cards also use FF for none. */
    public OptionalInt recordFor(MessageKind kind) {
        int record = switch (kind) {
            case VOICEMAIL -> voicemail;
            case FAX -> fax;
            case EMAIL -> email;
            case OTHER -> other;
            case VIDEOMAIL -> videomail.orElse(0);
        };
        return record == 0 || record == 0xFF ? OptionalInt.empty() : OptionalInt.of(record);
    }
}
