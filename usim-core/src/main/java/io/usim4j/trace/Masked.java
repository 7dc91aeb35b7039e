package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/** A command or response with some bytes withheld. Those bytes are not kept. */
final class Masked {
    static final Masked NOTHING = new Masked(new byte[0], new BitSet());

    private static final String MARK = "**";

    /** What stands in for withheld bytes where bytes are needed. No one takes DEADDEAD for a key. */
    private static final byte[] FILLER = {(byte) 0xDE, (byte) 0xAD};

    private final Bytes bytes;
    private final BitSet hidden;

    Masked(byte[] clear, BitSet hidden) {
        byte[] shown = clear.clone();
        int run = 0;
        for (int i = 0; i < shown.length; i++) {
            if (hidden.get(i)) {
                shown[i] = FILLER[run++ % FILLER.length];
            } else {
                run = 0;
            }
        }
        this.bytes = Bytes.of(shown);
        this.hidden = hidden;
    }

    /** Reads the text form. Throws IllegalArgumentException if it is not hex. */
    static Masked parse(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BitSet hidden = new BitSet();
        String[] parts = text.split(Pattern.quote(MARK), -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0) {
                hidden.set(out.size());
                out.write(0);
            }
            byte[] part = Bytes.fromHex(parts[i]).toArray();
            out.write(part, 0, part.length);
        }
        return new Masked(out.toByteArray(), hidden);
    }

    /** Where a capture shows filler: in runs of four bytes or more. */
    static BitSet fillerIn(Bytes bytes) {
        BitSet filler = new BitSet();
        for (int at = 0; at < bytes.length(); ) {
            int run = 0;
            while (at + run < bytes.length() && (byte) bytes.get(at + run) == FILLER[run % FILLER.length]) {
                run++;
            }
            filler.set(at, at + run, run >= 2 * FILLER.length);
            at += Math.max(run, 1);
        }
        return filler;
    }

    /** The bytes, with filler for those withheld. */
    Bytes bytes() {
        return bytes;
    }

    boolean hidesAny() {
        return !hidden.isEmpty();
    }

    Masked slice(int from, int to) {
        return new Masked(bytes.slice(from, to).toArray(), hidden.get(from, to));
    }

    Masked followedBy(Masked more) {
        BitSet all = (BitSet) hidden.clone();
        more.hidden.stream().forEach(at -> all.set(bytes.length() + at));
        return new Masked(Bytes.concat(bytes, more.bytes).toArray(), all);
    }

    Masked alsoHiding(BitSet more) {
        BitSet all = (BitSet) hidden.clone();
        all.or(more);
        return new Masked(bytes.toArray(), all);
    }

    /** A withheld byte matches any. */
    boolean matches(byte[] actual) {
        if (actual.length != bytes.length()) {
            return false;
        }
        for (int i = 0; i < actual.length; i++) {
            if (!hidden.get(i) && (actual[i] & 0xFF) != bytes.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** Hex with two asterisks for each withheld byte, and a space at each of these offsets that lies inside. */
    String format(int... gaps) {
        String hex = bytes.toHex();
        StringBuilder text = new StringBuilder(hex.length() + gaps.length);
        for (int i = 0; i < bytes.length(); i++) {
            if (i > 0 && Arrays.binarySearch(gaps, i) >= 0) {
                text.append(' ');
            }
            text.append(hidden.get(i) ? MARK : hex.substring(2 * i, 2 * i + 2));
        }
        return text.toString();
    }

    String asCommand() {
        return format(Observer.HEADER);
    }

    String asResponse() {
        return format(bytes.length() - 2);
    }
}
