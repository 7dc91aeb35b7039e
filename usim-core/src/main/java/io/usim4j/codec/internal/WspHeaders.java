package io.usim4j.codec.internal;

import io.usim4j.codec.Bytes;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The header fields of an MMS PDU in the binary form of WAP, as far as they can be followed. A value says how long it is
 * by its first byte, so an unknown field hides no other.
 */
public final class WspHeaders {
    private static final int LONG_LENGTH = 0x1F;
    private static final int SHORT_INTEGER = 0x80;
    private static final int QUOTE = 0x7F;

    private final Map<Integer, Bytes> values = new HashMap<>();

    private WspHeaders() {}

    /** Fields whose name is a number with its top bit set, or else text. */
    public static WspHeaders ofPdu(Bytes pdu) {
        return parse(pdu, true);
    }

    /** Fields whose name is a bare number, as in EF_MMSUP (TS 31.102 J.1). */
    public static WspHeaders ofTagged(Bytes fields) {
        return parse(fields, false);
    }

    private static WspHeaders parse(Bytes bytes, boolean textNames) {
        WspHeaders headers = new WspHeaders();
        int at = 0;
        while (at < bytes.length()) {
            boolean named = textNames && bytes.get(at) < SHORT_INTEGER;
            int start = named ? end(bytes, at) : at + 1;
            int end = end(bytes, start);
            if (!named && end <= bytes.length()) {
                headers.values.putIfAbsent(bytes.get(at) & 0x7F, bytes.slice(start, end));
            }
            at = end;
        }
        return headers;
    }

    /** Where the value at an index ends; past the end of the bytes if it is cut short. */
    private static int end(Bytes bytes, int start) {
        if (start >= bytes.length() || bytes.get(start) >= SHORT_INTEGER) {
            return start + 1;
        }
        int at = start;
        if (bytes.get(start) > LONG_LENGTH) {
            while (at < bytes.length() && bytes.get(at) != 0) {
                at++;
            }
            return at + 1;
        }
        int length = bytes.get(start) == LONG_LENGTH ? 0 : bytes.get(start);
        for (boolean more = bytes.get(start) == LONG_LENGTH; more; more = bytes.get(at) >= 0x80) {
            if (++at == bytes.length() || length > bytes.length()) {
                return bytes.length() + 1;
            }
            length = length << 7 | (bytes.get(at) & 0x7F);
        }
        return at + 1 + length;
    }

    /** What follows the length of a whole value. One that is text or a short integer has none. */
    private static Bytes content(Bytes value) {
        int at = value.get(0) > LONG_LENGTH ? 0 : 1;
        if (value.get(0) == LONG_LENGTH) {
            while (value.get(at) >= 0x80) {
                at++;
            }
            at++;
        }
        return value.slice(at);
    }

    private static Optional<Bytes> first(Bytes bytes) {
        int end = end(bytes, 0);
        return end <= bytes.length() ? Optional.of(bytes.slice(0, end)) : Optional.empty();
    }

    private static Optional<Long> numberOf(Bytes value) {
        if (value.get(0) >= SHORT_INTEGER) {
            return Optional.of(value.get(0) & 0x7FL);
        }
        return value.get(0) == 0 || value.get(0) >= Long.BYTES
                ? Optional.empty()
                : Optional.of(new ByteReader("a number", value.slice(1)).number("a number", value.get(0)));
    }

    /** Text, which may follow a length and the IANA number of its character set. */
    private static Optional<String> textOf(Bytes value) {
        Bytes text = content(value);
        long charset = 0;
        if (value.get(0) <= LONG_LENGTH && !text.isEmpty()) {
            Optional<Bytes> number = first(text);
            charset = number.flatMap(WspHeaders::numberOf).orElse(-1L);
            text = text.slice(number.map(Bytes::length).orElse(0));
        }
        boolean wide = charset == 1000 || charset == 1015;
        if (value.get(0) >= SHORT_INTEGER
                || !(wide || charset == 0 || charset == 3 || charset == 4 || charset == 106)) {
            return Optional.empty();
        }
        int start = text.startsWith(Bytes.of(QUOTE)) ? 1 : 0;
        int end = text.length() > start && text.get(text.length() - 1) == 0 ? text.length() - 1 : text.length();
        Charset coding =
                wide ? StandardCharsets.UTF_16 : charset == 4 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
        return Optional.of(new String(text.slice(start, end).toArray(), coding));
    }

    /** A field that is a number. A token such as 81 is its number, 1. */
    public Optional<Long> number(int field) {
        return Optional.ofNullable(values.get(field)).flatMap(WspHeaders::numberOf);
    }

    /** A field that is text; empty if it is in a character set other than ASCII, Latin-1, UTF-8 and UTF-16. */
    public Optional<String> text(int field) {
        return Optional.ofNullable(values.get(field)).flatMap(WspHeaders::textOf);
    }

    /** The number in a field that has a length and this token before it. */
    public Optional<Long> numberAfter(int field, int token) {
        return after(field, token).flatMap(WspHeaders::numberOf);
    }

    /** The text in a field that has a length and this token before it. */
    public Optional<String> textAfter(int field, int token) {
        return after(field, token).flatMap(WspHeaders::textOf);
    }

    private Optional<Bytes> after(int field, int token) {
        return Optional.ofNullable(values.get(field))
                .map(WspHeaders::content)
                .filter(content -> content.startsWith(Bytes.of(token)))
                .flatMap(content -> first(content.slice(1)));
    }
}
