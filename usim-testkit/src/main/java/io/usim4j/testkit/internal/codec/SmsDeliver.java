package io.usim4j.testkit.internal.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Makes SMS-DELIVER PDUs as a service centre would. */
public final class SmsDeliver {
    /** +44 7700 900000, from the range that is kept for fiction. */
    private static final byte[] SERVICE_CENTRE = Bytes.hex("0791447700090000");

    /** The characters whose code in the GSM alphabet is that of ASCII. Any other text goes as UCS2. */
    private static final String AS_IN_ASCII = "[A-Za-z0-9 !\"#%&'()*+,./:;<=>?\r\n-]*";

    private SmsDeliver() {}

    /** The PDUs of a text. The serial number is its reference, and its minutes after 2024-01-01 12:00 UTC. */
    public static List<byte[]> parts(String sender, String text, int serial) {
        boolean international = sender.startsWith("+");
        String digits = Require.digits("A sender", sender.substring(international ? 1 : 0), 1, 20);
        boolean septets = text.matches(AS_IN_ASCII);
        boolean whole = text.length() <= (septets ? 160 : 70);
        int each = whole ? 160 : septets ? 153 : 67;
        int total = Require.range("The number of parts", Math.max(1, (text.length() + each - 1) / each), 1, 0xFF);
        String time = String.format(Locale.ROOT, "240101%02d%02d0000", 12 + serial / 60, serial % 60);
        List<byte[]> parts = new ArrayList<>();
        for (int part = 0; part < total; part++) {
            byte[] header = whole ? Bytes.of() : Bytes.of(5, 0, 3, serial, total, part + 1);
            String piece = text.substring(part * each, Math.min(text.length(), (part + 1) * each));
            parts.add(Bytes.concat(
                    SERVICE_CENTRE,
                    Bytes.of(whole ? 0x04 : 0x44, digits.length(), international ? 0x91 : 0x81),
                    Bytes.bcd(digits, (digits.length() + 1) / 2),
                    Bytes.of(0, septets ? 0 : 8),
                    Bytes.bcd(time, 7),
                    septets ? packed(header, piece) : wide(header, piece)));
        }
        return parts;
    }

    /** TS 23.038 6.1.2.1.1: the septets are one little-endian number, and a header fills the first of them. */
    private static byte[] packed(byte[] header, String text) {
        int skipped = (8 * header.length + 6) / 7;
        int count = skipped + text.length();
        BitSet bits = BitSet.valueOf(header);
        for (int bit = 0; bit < 7 * text.length(); bit++) {
            bits.set(7 * skipped + bit, (text.charAt(bit / 7) >> (bit % 7) & 1) != 0);
        }
        return Bytes.concat(Bytes.of(count), Arrays.copyOf(bits.toByteArray(), (7 * count + 7) / 8));
    }

    /** Unit by unit, as a part may end inside a surrogate pair. */
    private static byte[] wide(byte[] header, String text) {
        ByteBuffer units = ByteBuffer.allocate(2 * text.length());
        units.asCharBuffer().put(text);
        return Bytes.concat(Bytes.of(header.length + units.capacity()), header, units.array());
    }
}
