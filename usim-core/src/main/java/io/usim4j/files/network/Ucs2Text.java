package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import java.nio.charset.StandardCharsets;

/**
 * Text that must be in one of the UCS2 forms of TS 102 221 Annex A, as the names of DF_HNB are.
 *
 * @param text the text
 * @param compact whether it takes one byte for a character, in form 81 or 82, where the characters allow that
 */
public record Ucs2Text(String text, boolean compact) {
    private static final int PAIRS = 0x80;
    private static final int HALF_PAGE = 0x81;

    static final Coding<Ucs2Text> CODING = bytes().map(Ucs2Text::decode, Ucs2Text::encode);

    /** The coding of a record of EF_HNBN or EF_OHNBN (TS 31.102 4.4.6.4). */
    public static final Coding<Ucs2Text> HNB_NAME = tlv(0x80, CODING);

    private static Ucs2Text decode(Bytes bytes) {
        Ucs2Text compact = new Ucs2Text(AlphaText.decode(bytes), true);
        Bytes pairs = Bytes.of(PAIRS);
        return bytes.startsWith(pairs) || compact.encode().startsWith(pairs)
                ? new Ucs2Text(compact.text, false)
                : compact;
    }

    private Bytes encode() {
        Bytes shortest = AlphaText.encode(text);
        if (compact && !shortest.isEmpty() && shortest.get(0) >= PAIRS) {
            return shortest;
        } else if (compact && shortest.length() == text.length() && text.length() <= 0xFF) {
            return Bytes.concat(Bytes.of(HALF_PAGE, text.length(), 0), shortest);
        }
        return Bytes.concat(Bytes.of(PAIRS), Bytes.of(text.getBytes(StandardCharsets.UTF_16BE)));
    }
}
