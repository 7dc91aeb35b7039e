package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;

/** Reads the length-prefixed fields of a command's data. A wrong length ends the command with 6700. */
final class Fields {
    private final byte[] data;
    private int position;

    Fields(byte[] data, int start) {
        this.data = data;
        this.position = start;
    }

    byte[] next() {
        Refusal.unless(position < data.length, Sw.WRONG_LENGTH);
        int length = data[position++] & 0xFF;
        Refusal.unless(position + length <= data.length, Sw.WRONG_LENGTH);
        position += length;
        return Bytes.slice(data, position - length, length);
    }

    byte[] next(int length) {
        byte[] field = next();
        Refusal.unless(field.length == length, Sw.WRONG_LENGTH);
        return field;
    }

    void end() {
        Refusal.unless(position == data.length, Sw.WRONG_LENGTH);
    }
}
