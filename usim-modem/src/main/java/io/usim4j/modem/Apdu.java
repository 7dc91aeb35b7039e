package io.usim4j.modem;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Set;

/** A view of a command on its way to the modem (TS 102 221 10.1). It copies nothing, as the command may hold a PIN. */
final class Apdu {
    private static final int HEADER = 4;

    /**
     * INCREASE, DEACTIVATE FILE and ACTIVATE FILE (TS 102 221 10.1.2), the commands of TS 102 222, and the other forms of
     * writing in ISO/IEC 7816-4.
     */
    private static final Set<Integer> OTHER_CHANGES =
            Set.of(0x32, 0x04, 0x44, 0xE0, 0xE4, 0xD4, 0xE6, 0xE8, 0x0C, 0x0E, 0xD0, 0xD2, 0xD7, 0xDD, 0xE2);

    private final byte[] bytes;

    Apdu(byte[] bytes) {
        if (bytes.length < HEADER) {
            throw new LinkException(LinkException.Reason.FAILED, "Not a command APDU: it has fewer than four bytes");
        }
        this.bytes = bytes;
    }

    /** A response's bytes. */
    static byte[] response(Bytes data, int status) {
        return Bytes.concat(data, Bytes.ofNumber(status, 2)).toArray();
    }

    static StatusWord statusOf(byte[] response) {
        return new StatusWord((response[response.length - 2] & 0xFF) << 8 | (response[response.length - 1] & 0xFF));
    }

    static Bytes dataOf(byte[] response) {
        return Bytes.of(response).slice(0, response.length - 2);
    }

    byte[] bytes() {
        return bytes;
    }

    int channel() {
        return Command.channelOf(bytes[0]);
    }

    int ins() {
        return bytes[1] & 0xFF;
    }

    int p1() {
        return bytes[2] & 0xFF;
    }

    int p2() {
        return bytes[3] & 0xFF;
    }

    int p3() {
        return bytes.length > HEADER ? bytes[HEADER] & 0xFF : 0;
    }

    /** Only for commands that hold no secret. */
    Bytes data() {
        int start = HEADER + 1;
        return bytes.length > start ? Bytes.of(bytes).slice(start, Math.min(start + p3(), bytes.length)) : Bytes.EMPTY;
    }

    boolean is(Instruction... instructions) {
        for (Instruction instruction : instructions) {
            if (ins() == instruction.ins()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it changes whichever file or directory is current. */
    boolean changesFile() {
        return is(Instruction.UPDATE_BINARY, Instruction.UPDATE_RECORD, Instruction.SET_DATA)
                || OTHER_CHANGES.contains(ins());
    }

    /** Whether it names a file by its short identifier, which also selects that file. */
    boolean hasShortIdentifier() {
        if (is(Instruction.READ_BINARY, Instruction.UPDATE_BINARY, Instruction.INCREASE)) {
            return p1() >= 0x80;
        }
        if (is(Instruction.READ_RECORD, Instruction.UPDATE_RECORD, Instruction.SEARCH_RECORD)) {
            return p2() >> 3 != 0;
        }
        return is(Instruction.RETRIEVE_DATA, Instruction.SET_DATA) && (p2() & 0x1F) != 0;
    }

    String name() {
        return Command.of(0, ins(), 0, 0).name();
    }
}
