package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;

/** The outcome of a command, before the transmission protocol has shaped it. */
final class Reply {
    static final Reply OK = status(Sw.OK);

    final byte[] data;
    final int sw;

    Reply(byte[] data, int sw) {
        this.data = data;
        this.sw = sw;
    }

    static Reply of(byte[]... parts) {
        return new Reply(Bytes.concat(parts), Sw.OK);
    }

    static Reply status(int sw) {
        return new Reply(new byte[0], sw);
    }

    byte[] encode() {
        return Bytes.concat(data, Bytes.number(sw, 2));
    }
}
