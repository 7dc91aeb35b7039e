package io.usim4j.files.messaging;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.codec.internal.GsmAlphabet;
import io.usim4j.codec.internal.NationalTables;
import java.util.List;
import java.util.Optional;

/**
 * The user data of a TPDU.
 *
 * @param header the information elements, without the header's length
 * @param content what follows the header; septets are unpacked
 * @param cut whether the last byte was not stored
 */
record UserData(Alphabet alphabet, Bytes header, Bytes content, boolean cut) {
    static final UserData NONE = new UserData(Alphabet.GSM, Bytes.EMPTY, Bytes.EMPTY, false);

    private static final int MOST_BYTES = 140;
    private static final int CONCATENATION = 0x00;
    private static final int WIDE_CONCATENATION = 0x08;
    private static final int SINGLE_SHIFT = 0x24;
    private static final int LOCKING_SHIFT = 0x25;
    private static final char UNKNOWN = '\uFFFD';

    /** What the data coding scheme says of the content. */
    enum Alphabet {
        GSM,
        DATA,
        UCS2;

        /** TS 23.038 clause 4. A reserved coding is the default alphabet, and compressed text is left as data. */
        static Alphabet of(int scheme) {
            if (scheme < 0x80) {
                return (scheme & 0x20) != 0 || (scheme & 0x0C) == 0x04 ? DATA : (scheme & 0x0C) == 0x08 ? UCS2 : GSM;
            }
            if (scheme >= 0xF0) {
                return (scheme & 0x04) == 0 ? GSM : DATA;
            }
            return scheme >= 0xE0 ? UCS2 : GSM;
        }
    }

    /** Reads TP-UDL and TP-UD. */
    static UserData read(ByteReader reader, int scheme, boolean hasHeader, boolean mayLackLastByte) {
        Alphabet alphabet = Alphabet.of(scheme);
        boolean septets = alphabet == Alphabet.GSM;
        int length = reader.u8("the length of the user data");
        int size = septets ? (7 * length + 7) / 8 : length;
        if (size > MOST_BYTES) {
            throw reader.malformed("the user data declares " + size + " bytes, and a message has at most 140");
        }
        boolean cut = mayLackLastByte && size == reader.remaining() + 1;
        Bytes data = reader.bytes("the user data", cut ? size - 1 : size);
        int headerSize = hasHeader && !data.isEmpty() ? 1 + data.get(0) : 0;
        // Fill bits bring the text after a header to the start of a septet.
        int start = septets ? (8 * headerSize + 6) / 7 : headerSize;
        Bytes units = septets ? GsmAlphabet.unpack(data, Math.min(length, 8 * data.length() / 7)) : data;
        if (start > units.length()) {
            throw reader.malformed("the header is longer than the user data");
        }
        Bytes header = headerSize == 0 ? Bytes.EMPTY : data.slice(1, headerSize);
        return new UserData(alphabet, header, units.slice(start), cut);
    }

    /** The last element with this identifier. A header whose lengths do not add up has none. */
    Optional<Bytes> element(int identifier) {
        Optional<Bytes> found = Optional.empty();
        int at = 0;
        while (at + 2 <= header.length() && at + 2 + header.get(at + 1) <= header.length()) {
            int end = at + 2 + header.get(at + 1);
            found = header.get(at) == identifier ? Optional.of(header.slice(at + 2, end)) : found;
            at = end;
        }
        return at == header.length() ? found : Optional.empty();
    }

    Optional<Tpdu.Part> part() {
        Optional<Bytes> narrow = element(CONCATENATION)
                .filter(value -> value.length() == 3)
                .map(value -> Bytes.concat(Bytes.of(0), value));
        return (narrow.isPresent() ? narrow : element(WIDE_CONCATENATION))
                .filter(value -> value.length() == 4 && value.get(3) >= 1 && value.get(3) <= value.get(2))
                .map(value -> new Tpdu.Part(value.get(0) << 8 | value.get(1), value.get(3), value.get(2)));
    }

    /** Parts with the same coding are decoded as one, as senders split surrogate pairs and escapes between them. */
    static Optional<String> text(List<UserData> parts) {
        StringBuilder text = new StringBuilder();
        Bytes run = Bytes.EMPTY;
        for (int i = 0; i < parts.size(); i++) {
            UserData part = parts.get(i);
            if (part.alphabet == Alphabet.DATA) {
                return Optional.empty();
            }
            run = Bytes.concat(run, part.content);
            if (i + 1 == parts.size() || !part.runsInto(parts.get(i + 1))) {
                text.append(part.decode(run));
                run = Bytes.EMPTY;
            }
        }
        return Optional.of(text.toString());
    }

    private boolean runsInto(UserData next) {
        return !cut
                && alphabet == next.alphabet
                && language(LOCKING_SHIFT) == next.language(LOCKING_SHIFT)
                && language(SINGLE_SHIFT) == next.language(SINGLE_SHIFT);
    }

    private int language(int shift) {
        return element(shift)
                .filter(value -> value.length() == 1)
                .map(value -> value.get(0))
                .orElse(0);
    }

    private String decode(Bytes units) {
        if (alphabet == Alphabet.GSM) {
            String text = NationalTables.decode(units, language(LOCKING_SHIFT), language(SINGLE_SHIFT));
            return cut ? text + UNKNOWN : text;
        }
        StringBuilder pairs = new StringBuilder();
        for (int i = 0; i + 1 < units.length(); i += 2) {
            pairs.append((char) (units.get(i) << 8 | units.get(i + 1)));
        }
        // The platform's decoder would also swallow the character after half a surrogate pair.
        StringBuilder text = new StringBuilder();
        pairs.codePoints()
                .forEach(c -> text.appendCodePoint(Character.getType(c) == Character.SURROGATE ? UNKNOWN : c));
        return (cut || units.length() % 2 != 0 ? text.append(UNKNOWN) : text).toString();
    }
}
