package io.usim4j.sms;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.SmsBox;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Vectors;
import java.util.List;
import java.util.Locale;

/** The PDUs of vectors/sms-pdu.tsv, and cards that hold some. */
final class Pdus {
    static final String SMS = "USIM/6F3C";
    static final String SMSR = "USIM/6F47";
    static final String SMSS = "USIM/6F43";
    static final String SENDER = "+447700900123";

    private Pdus() {}

    static String hex(String name) {
        return Vectors.row("sms-pdu", "case", name).text("pdu").toUpperCase(Locale.ROOT);
    }

    static String text(String name) {
        return Vectors.row("sms-pdu", "case", name).text("text");
    }

    static SmsRecord record(String name) {
        return SmsRecord.ofPdu(Bytes.fromHex(hex(name)));
    }

    /** A part in UCS2, sent at this minute. */
    static String part(int reference, int number, int total, int minute, String units) {
        return String.format(
                Locale.ROOT,
                "00440C914477000910320008 42305190%d00000 %02X 050003%02X%02X%02X %s",
                minute,
                6 + units.length() / 2,
                reference,
                total,
                number,
                units);
    }

    static SoftwareCard card(SmsBox box, Habit... habits) {
        return SoftwareCard.builder().sms(box).habits(habits).build();
    }

    static ShortMessages sms(SoftwareCard card) {
        return Bench.dedicated(card).sms();
    }

    /** The records of a file in hex, without their padding. */
    static List<String> records(SoftwareCard card, String path) {
        return card.files().records(path).stream()
                .map(record -> Bytes.of(record).toHex().replaceFirst("(FF)+$", ""))
                .toList();
    }

    static List<String> texts(ShortMessages sms) {
        return sms.list().stream().map(message -> message.text().orElse("?")).toList();
    }
}
