package io.usim4j.files.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import java.util.ArrayList;
import java.util.List;

/** EF_LI and EF_PL (TS 31.102 4.2.1). Letters and digits have the same codes in the GSM alphabet as in ASCII. */
final class LanguagesCodec implements Codec<List<String>> {
    private static final String CODE = "[A-Za-z0-9]{2}";

    @Override
    public List<String> decode(ByteReader reader) {
        List<String> languages = new ArrayList<>();
        while (reader.remaining() > 0) {
            int start = reader.position();
            Bytes slot = Padding.slot(reader, "a language code", 2);
            String code = new String(slot.toArray(), US_ASCII);
            if (code.matches(CODE)) {
                languages.add(code);
            } else if (!slot.isBlank()) {
                throw new MalformedDataException("languages", start, slot + " is not a language code");
            }
        }
        return List.copyOf(languages);
    }

    @Override
    public Bytes encode(List<String> languages) {
        for (String code : languages) {
            if (!code.matches(CODE)) {
                throw new IllegalArgumentException("A language code has two letters, as in ISO 639");
            }
        }
        return Bytes.ofUtf8(String.join("", languages));
    }
}
