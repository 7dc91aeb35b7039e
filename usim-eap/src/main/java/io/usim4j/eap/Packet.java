package io.usim4j.eap;

import io.usim4j.codec.Bytes;

/** An EAP packet of at least four bytes, without the link's padding (RFC 3748 4). */
record Packet(Bytes bytes) {
    static final int HEADER = 4;
    static final int REQUEST = 1;
    static final int SUCCESS = 3;
    static final int FAILURE = 4;

    /** The method's attributes follow its type, its subtype and two reserved bytes. */
    static final int ATTRIBUTES = 8;

    private static final int RESPONSE = 2;

    static int u16(Bytes bytes, int at) {
        return bytes.get(at) << 8 | bytes.get(at + 1);
    }

    int code() {
        return bytes.get(0);
    }

    int identifier() {
        return bytes.get(1);
    }

    int type() {
        return bytes.get(HEADER);
    }

    int subtype() {
        Rejection.unless(bytes.length() >= ATTRIBUTES, "The request ends before its attributes");
        return bytes.get(HEADER + 1);
    }

    Attributes attributes() {
        return new Attributes(bytes.slice(ATTRIBUTES));
    }

    /** The response to this request. */
    Bytes response(int type, Bytes data) {
        return Bytes.concat(
                Bytes.of(RESPONSE, identifier()), Bytes.ofNumber(HEADER + 1L + data.length(), 2), Bytes.of(type), data);
    }
}
