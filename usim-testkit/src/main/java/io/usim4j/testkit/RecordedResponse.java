package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.CardToolkit;
import io.usim4j.testkit.internal.codec.Bytes;

/** A TERMINAL RESPONSE that a software card got (TS 102 223 6.8). */
public final class RecordedResponse {
    private static final int COMMAND_DETAILS = 0x01;
    private static final int RESULT = 0x03;

    private final byte[] data;

    RecordedResponse(byte[] data) {
        this.data = data;
    }

    /** The type of the command that it answers, such as 1 for REFRESH. */
    public int commandType() {
        return CardToolkit.object(data, COMMAND_DETAILS)[1] & 0xFF;
    }

    /** The general result: 0 for success, {@code 0x30} for a command beyond the terminal's capabilities, and so on. */
    public int result() {
        return CardToolkit.object(data, RESULT)[0] & 0xFF;
    }

    /** The value in hex of the first object with this tag, whatever its comprehension flag; empty if there is none. */
    public String object(int tag) {
        return Bytes.hex(CardToolkit.object(data, tag & 0x7F));
    }

    /** The whole response in hex. */
    public String hex() {
        return Bytes.hex(data);
    }

    @Override
    public String toString() {
        return hex();
    }
}
