package io.usim4j.files.calls;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.TextString;
import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A record of EF_ICE_FF: what a helper should know in case of emergency (TS 31.102 4.5.7).
 *
 * @param label what kind of note it is, such as "medical alert information"; may be empty
 * @param content the note
 * @param otherObjects the objects that a later release may add
 */
public record EmergencyNote(String label, String content, List<Tlv> otherObjects) {

    private static final Coding<String> TEXT = bytes().map(TextString::decode, TextString::encode);

    /** The coding of a record. */
    public static final Coding<EmergencyNote> CODING = layout(f -> new EmergencyNote(
            f.tagged(0x80, "the label", EmergencyNote::label, TEXT),
            f.tagged(0x81, "the content", EmergencyNote::content, TEXT),
            f.otherObjects(EmergencyNote::otherObjects)));

    /** Copies the list. */
    public EmergencyNote {
        otherObjects = List.copyOf(otherObjects);
    }

    /** A note with no other objects. */
    public EmergencyNote(String label, String content) {
        this(label, content, List.of());
    }
}
