package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import java.util.Arrays;

/** One command that reached a software card, and what the terminal got back. PINs and keys are in clear. */
public final class RecordedExchange {
    private final byte[] command;
    private final byte[] response;

    RecordedExchange(byte[] command, byte[] response) {
        this.command = command.clone();
        this.response = response.clone();
    }

    /** The command APDU. */
    public byte[] command() {
        return command.clone();
    }

    /** The data and status word; empty if the power was cut before the answer. */
    public byte[] response() {
        return response.clone();
    }

    /** The command in upper-case hex. */
    public String commandHex() {
        return Bytes.hex(command);
    }

    /** The response in upper-case hex. */
    public String responseHex() {
        return Bytes.hex(response);
    }

    /** The instruction byte, such as {@code 0xA4} for SELECT; -1 if the command is too short to have one. */
    public int instruction() {
        return command.length < 2 ? -1 : command[1] & 0xFF;
    }

    /** The status word, such as {@code 0x9000}; -1 if there was none. */
    public int statusWord() {
        return response.length < 2 ? -1 : Bytes.u16(response, response.length - 2);
    }

    /** Command and response in hex, with the data of PIN commands and the response data left out. */
    @Override
    public String toString() {
        boolean carriesPin = (instruction() & 0xF0) == 0x20 && command.length > 5;
        String sent = carriesPin ? Bytes.hex(Arrays.copyOf(command, 5)) + "..." : commandHex();
        String data = response.length > 2 ? response.length - 2 + " bytes, " : "";
        return sent + " -> " + data + (response.length < 2 ? "no answer" : Bytes.hex16(statusWord()));
    }
}
