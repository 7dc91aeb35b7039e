package io.usim4j.apdu;

import io.usim4j.codec.Bytes;

/** The whole answer to a command. Its text form omits the data, which may be a key. */
public record Response(Bytes data, StatusWord status) {
    @Override
    public String toString() {
        return status + " with " + data.length() + " bytes";
    }
}
