package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A field that the specification codes as bytes, and that usually holds text. It has exactly one of the two
 * forms.
 *
 * @param text the field as text, if it is UTF-8 with no control codes but those of white space
 * @param binary the field, if it is not
 */
public record OctetString(Optional<String> text, Optional<Bytes> binary) {

    /** Checks the fields. */
    public OctetString {
        if (text.isPresent() == binary.isPresent()) {
            throw new IllegalArgumentException("Give either the text or the binary form");
        }
    }

    /** The coding, which takes all the bytes that are left. */
    public static final Coding<OctetString> CODING = Codings.bytes().map(OctetString::of, OctetString::bytes);

    /** These bytes, as text if they are that. */
    public static OctetString of(Bytes bytes) {
        String text = new String(bytes.toArray(), StandardCharsets.UTF_8);
        boolean readable = Bytes.ofUtf8(text).equals(bytes)
                && text.chars().noneMatch(c -> Character.isISOControl(c) && "\t\r\n".indexOf(c) < 0);
        return readable
                ? new OctetString(Optional.of(text), Optional.empty())
                : new OctetString(Optional.empty(), Optional.of(bytes));
    }

    /** The bytes of either form. */
    public Bytes bytes() {
        return text.map(Codings.utf8()::encode).orElseGet(binary::get);
    }

    /** The text, or else the bytes in hex. */
    @Override
    public String toString() {
        return text.orElseGet(() -> bytes().toHex());
    }
}
