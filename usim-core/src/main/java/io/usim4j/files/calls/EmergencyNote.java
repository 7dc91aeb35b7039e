package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;

import io.usim4j.codec.internal.TextString;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;

/**
 * A record of EF_ICE_FF: what a helper should know in case of emergency (TS 31.102 4.5.7).
 *
 * @param label what kind of note it is, such as "medical alert information"; may be empty
 * @param content the note
 */
public record EmergencyNote(String label, String content) {

    private static final Coding<String> TEXT = bytes().map(TextString::decode, TextString::encode);

    /** The coding of a record. */
    public static final Coding<EmergencyNote> CODING = Padding.lenient(f -> new EmergencyNote(
            f.tagged(0x80, "the label", EmergencyNote::label, TEXT),
            f.tagged(0x81, "the content", EmergencyNote::content, TEXT)));
}
