package io.usim4j.eap;

import io.usim4j.codec.Bytes;

/** Builds a response of one of the three methods, attribute by attribute. */
final class Reply {
    private static final int WORD = 4;

    /** An attribute has up to 255 words, and the first is its header. */
    static final int MAX_DATA = 254 * WORD;

    private final int subtype;
    private Bytes attributes = Bytes.EMPTY;

    Reply(int subtype) {
        this.subtype = subtype;
    }

    /** An attribute whose value follows its length at once. */
    Reply raw(Attribute attribute, Bytes value) {
        int words = (2 + value.length() + WORD - 1) / WORD;
        attributes = Bytes.concat(
                attributes, Bytes.of(attribute.type, words), value, Bytes.filled(words * WORD - 2 - value.length(), 0));
        return this;
    }

    Reply number(Attribute attribute, int number) {
        return counted(attribute, number, Bytes.EMPTY);
    }

    /** An attribute with two reserved bytes before its value. */
    Reply data(Attribute attribute, Bytes data) {
        return counted(attribute, 0, data);
    }

    Reply counted(Attribute attribute, int count, Bytes data) {
        return raw(attribute, Bytes.concat(Bytes.ofNumber(count, 2), data));
    }

    /** Moves all attributes so far into AT_ENCR_DATA (RFC 4187 10.12). */
    Reply encrypt(SessionKeys keys, Bytes iv) {
        int missing = -attributes.length() & (Attributes.BLOCK - 1);
        if (missing > 0) {
            data(Attribute.PADDING, Bytes.filled(missing - WORD, 0));
        }
        Bytes encrypted = keys.encrypt(iv, attributes);
        attributes = Bytes.EMPTY;
        return data(Attribute.IV, iv).data(Attribute.ENCR_DATA, encrypted);
    }

    Bytes to(Packet request) {
        return request.response(request.type(), Bytes.concat(Bytes.of(subtype, 0, 0), attributes));
    }

    /** The response with AT_MAC last, which covers the packet and the extra bytes (RFC 4187 10.15). */
    Bytes signed(Packet request, SessionKeys keys, Bytes extra) {
        Bytes unsigned = data(Attribute.MAC, Bytes.filled(Attributes.BLOCK, 0)).to(request);
        return Bytes.concat(
                unsigned.slice(0, unsigned.length() - Attributes.BLOCK), keys.mac(Bytes.concat(unsigned, extra)));
    }
}
