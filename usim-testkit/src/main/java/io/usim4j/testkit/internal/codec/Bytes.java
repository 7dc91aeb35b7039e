package io.usim4j.testkit.internal.codec;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;

/** Operations on byte arrays. */
public final class Bytes {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Bytes() {}

    /** Parses hex in either case, with or without spaces and colons. */
    public static byte[] hex(String text) {
        StringBuilder digits = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (HexFormat.isHexDigit(c)) {
                digits.append(c);
            } else if (c != ':' && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                throw new IllegalArgumentException("Not hex: character " + (i + 1) + " is not one of 0-9 and A-F");
            }
        }
        if (digits.length() % 2 != 0) {
            throw new IllegalArgumentException("Not hex: " + digits.length() + " digits do not make whole bytes");
        }
        return HEX.parseHex(digits);
    }

    /** Upper-case hex with no spaces. */
    public static String hex(byte[] bytes) {
        return HEX.formatHex(bytes);
    }

    /** A file identifier or status word as four hex digits. */
    public static String hex16(int value) {
        return HEX.toHexDigits((short) value);
    }

    public static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] concat(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    public static byte[] slice(byte[] bytes, int offset, int length) {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }

    /** The value after its one-byte length. */
    public static byte[] lv(byte[] value) {
        return concat(of(value.length), value);
    }

    /** The content followed by FF up to the size. */
    public static byte[] padded(byte[] content, int size) {
        if (content.length > size) {
            throw new IllegalArgumentException(content.length + " bytes do not fit in " + size);
        }
        byte[] bytes = Arrays.copyOf(content, size);
        Arrays.fill(bytes, content.length, size, (byte) 0xFF);
        return bytes;
    }

    /** That many bytes of FF. */
    public static byte[] blank(int size) {
        return padded(new byte[0], size);
    }

    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** The XOR of the first array with as many bytes of the second. */
    public static byte[] xor(byte[] left, byte[] right) {
        byte[] bytes = left.clone();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= right[i];
        }
        return bytes;
    }

    /** Rotates left by whole bytes. */
    public static byte[] rotate(byte[] bytes, int count) {
        return concat(slice(bytes, count, bytes.length - count), slice(bytes, 0, count));
    }

    /** A big-endian number of the given width. */
    public static byte[] number(long value, int width) {
        byte[] bytes = new byte[width];
        for (int i = 0; i < width && i < Long.BYTES; i++) {
            bytes[width - 1 - i] = (byte) (value >>> (8 * i));
        }
        return bytes;
    }

    /** The value of a big-endian number. */
    public static long number(byte[] bytes) {
        long value = 0;
        for (byte b : bytes) {
            value = value << 8 | (b & 0xFF);
        }
        return value;
    }

    /** The two-byte number at an offset. */
    public static int u16(byte[] bytes, int offset) {
        return (bytes[offset] & 0xFF) << 8 | (bytes[offset + 1] & 0xFF);
    }

    /** Packs digits two to a byte, the first in the low nibble, and fills up with F. */
    public static byte[] bcd(String digits, int size) {
        byte[] bytes = blank(size);
        for (int i = 0; i < digits.length(); i++) {
            int digit = HexFormat.fromHexDigit(digits.charAt(i));
            bytes[i / 2] &= (byte) (i % 2 == 0 ? 0xF0 | digit : digit << 4 | 0x0F);
        }
        return bytes;
    }

    /** The digits that {@link #bcd(String, int)} packed. */
    public static String bcd(byte[] bytes) {
        StringBuilder digits = new StringBuilder();
        for (byte b : bytes) {
            digits.append(HEX.toLowHexDigit(b)).append(HEX.toHighHexDigit(b));
        }
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == 'F') {
            end--;
        }
        return digits.substring(0, end);
    }
}
