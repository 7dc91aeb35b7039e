package io.usim4j.codec;

import java.nio.CharBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A PIN or a key. It never prints its content, compares in constant time, and can be wiped. */
public final class Secret {
    private final byte[] content;
    private volatile boolean wiped;

    private Secret(byte[] content) {
        this.content = content;
    }

    /** A copy of a key's bytes. */
    public static Secret of(byte[] key) {
        return new Secret(key.clone());
    }

    /** A copy of a key's bytes. */
    public static Secret of(Bytes key) {
        return new Secret(key.toArray());
    }

    /**
     * A key that is written in hex, in any form that {@link Bytes#fromHex} takes.
     *
     * @throws IllegalArgumentException if the text is not hex
     */
    public static Secret fromHex(CharSequence hex) {
        return of(Bytes.fromHex(hex));
    }

    /** A copy of a PIN's digits, as {@link java.io.Console#readPassword()} gives them. */
    public static Secret of(char[] digits) {
        return of(CharBuffer.wrap(digits));
    }

    /**
     * A copy of a PIN's digits, one byte for each. For a key in hex, use {@link #fromHex}.
     *
     * @throws IllegalArgumentException if a character is outside ASCII
     */
    public static Secret of(CharSequence digits) {
        byte[] content = new byte[digits.length()];
        for (int i = 0; i < content.length; i++) {
            if (digits.charAt(i) > 0x7F) {
                throw new IllegalArgumentException("A PIN has only the digits 0 to 9");
            }
            content[i] = (byte) digits.charAt(i);
        }
        return new Secret(content);
    }

    /** The number of bytes. */
    public int length() {
        return content.length;
    }

    /**
     * A copy of the content, for the caller to wipe.
     *
     * @throws IllegalStateException after {@link #wipe()}
     */
    public byte[] reveal() {
        byte[] copy = content.clone();
        if (wiped) {
            throw new IllegalStateException("This secret has been wiped");
        }
        return copy;
    }

    /** Overwrites the content. A wiped secret equals only itself. */
    public void wipe() {
        wiped = true;
        Arrays.fill(content, (byte) 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Secret that
                        && MessageDigest.isEqual(content, that.content)
                        && !wiped
                        && !that.wiped);
    }

    @Override
    public int hashCode() {
        return content.length;
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
