package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.AlphaText;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.files.coding.Coding;
import java.nio.charset.StandardCharsets;

/**
 * A record of EF_ICE_FF: what a helper should know in case of emergency (TS 31.102 4.5.7).
 *
 * @param label what kind of note it is, such as "medical alert information"; may be empty
 * @param content the note
 */
public record EmergencyNote(String label, String content) {
    private static final int PACKED = 0x00;
    private static final int UNPACKED = 0x04;
    private static final int UCS2 = 0x08;

    /** A text string of the toolkit: its data coding scheme, then the text (TS 102 223 8.15). */
    private static final Coding<String> TEXT = bytes().map(EmergencyNote::decode, EmergencyNote::encode);

    /** The coding of a record. */
    public static final Coding<EmergencyNote> CODING = layout(f -> new EmergencyNote(
            f.tagged(0x80, "the label", EmergencyNote::label, TEXT),
            f.tagged(0x81, "the content", EmergencyNote::content, TEXT)));

    private static String decode(Bytes value) {
        if (value.isEmpty()) {
            return "";
        }
        Bytes text = value.slice(1);
        return switch (value.get(0) & (value.get(0) >= 0xF0 ? UNPACKED : 0xAC)) {
            case PACKED -> {
                String unpacked = AlphaText.decode(GsmAlphabet.unpack(text, 8 * text.length() / 7));
                // A CR fills the seven bits that are left over.
                boolean filled = text.length() % 7 == 0 && unpacked.endsWith("\r");
                yield filled ? unpacked.substring(0, unpacked.length() - 1) : unpacked;
            }
            case UNPACKED -> AlphaText.decode(text);
            case UCS2 -> AlphaText.decode(Bytes.concat(Bytes.of(0x80), text));
            default -> throw new IllegalArgumentException("the data coding scheme of a text is " + value.slice(0, 1));
        };
    }

    private static Bytes encode(String text) {
        return text.isEmpty()
                ? Bytes.EMPTY
                : GsmAlphabet.encode(text)
                        .map(codes -> Bytes.concat(Bytes.of(UNPACKED), codes))
                        .orElseGet(
                                () -> Bytes.concat(Bytes.of(UCS2), Bytes.of(text.getBytes(StandardCharsets.UTF_16BE))));
    }
}
