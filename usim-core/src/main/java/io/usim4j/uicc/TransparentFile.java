package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.uicc.internal.Outcome;
import java.util.ArrayList;
import java.util.List;

/**
 * A transparent file, read and written in as many commands as it takes (TS 102 221 11.1.3, 11.1.4).
 *
 * <p>A command's offset is at most 7FFF, so bytes that one command from there cannot reach are refused with a
 * {@link MalformedDataException} before anything is sent.
 *
 * <p>Every call can fail as {@link Application} says of files.
 */
public final class TransparentFile {
    private static final int MAX_OFFSET = 0x7FFF;

    private final FileAccess file;

    TransparentFile(FileAccess file) {
        this.file = file;
    }

    /** The size that the FCP gives. */
    public int size() {
        return file.describe(FileStructure.TRANSPARENT)
                .size()
                .orElseThrow(() -> new MalformedDataException("FCP of " + file.path(), 0, "it gives no file size"));
    }

    /** The whole file. */
    public Bytes read() {
        return file.procedure(() -> read(0, size()));
    }

    /** Exactly this part of the file. */
    public Bytes read(int offset, int length) {
        checkReach(offset, length, Command.MAX_RESPONSE);
        return file.procedure(() -> {
            List<Bytes> parts = new ArrayList<>();
            int end = offset + length;
            for (int at = offset; at < end; ) {
                int from = Math.min(at, MAX_OFFSET);
                Bytes part = readPart(from, Math.min(end - from, Command.MAX_RESPONSE));
                if (from + part.length() <= at) {
                    throw new MalformedDataException(file.path().toString(), at, "the card gives no data here");
                }
                parts.add(part.slice(at - from));
                at = from + part.length();
            }
            return Bytes.concat(parts);
        });
    }

    /**
     * The first bytes, or all of a shorter file. The FCP is fetched only if the card objects to the length, so this is
     * the cheapest way to read a field whose size the specification fixes.
     */
    public Bytes readFirst(int length) {
        Command command = readCommand(0, length);
        return file.procedure(() -> {
            Response response = file.send(command);
            if (Outcome.isResult(response) && response.data().length() == length) {
                return response.data();
            }
            if (response.status().sw1() == 0x69) {
                throw file.refused(command, response.status());
            }
            return read(0, Math.min(length, size()));
        });
    }

    /**
     * Overwrites part of the file. Up to 255 bytes go in one command, which a card applies whole or not at all.
     *
     * @throws NoSpaceException if the data would pass the end of the file; nothing is written then
     */
    public void update(int offset, Bytes data) {
        checkReach(offset, data.length(), Command.MAX_DATA);
        int end = offset + data.length();
        file.procedure(() -> {
            if (data.length() > Command.MAX_DATA) {
                requireRoom(end);
            }
            for (int at = offset; at < end; ) {
                int from = Math.min(at, MAX_OFFSET);
                at = Math.min(end, from + Command.MAX_DATA);
                updatePart(from, data.slice(from - offset, at - offset));
            }
        });
    }

    private void updatePart(int offset, Bytes data) {
        try {
            file.change(Instruction.UPDATE_BINARY
                    .command(offset >> 8, offset & 0xFF)
                    .withData(data));
        } catch (CardRefusedException e) {
            if (e.reason() == CardRefusedException.Reason.OTHER) {
                requireRoom(offset + data.length());
            }
            throw e;
        }
    }

    private void requireRoom(int end) {
        int size = size();
        if (end > size) {
            throw new NoSpaceException(file.path() + " has " + size + " bytes, and the update needs " + end);
        }
    }

    private Bytes readPart(int offset, int length) {
        Command command = readCommand(offset, length);
        Response response = file.send(command);
        if (response.status().sw1() == 0x67 && length == Command.MAX_RESPONSE) {
            // Not every card takes P3 = 00 for 256.
            return readPart(offset, length - 1);
        }
        if (!Outcome.isResult(response)) {
            throw file.refused(command, response.status());
        }
        return response.data().slice(0, Math.min(length, response.data().length()));
    }

    private static Command readCommand(int offset, int length) {
        return Instruction.READ_BINARY.command(offset >> 8, offset & 0xFF).expecting(length);
    }

    private void checkReach(int offset, int length, int perCommand) {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("Offset and length cannot be negative");
        }
        if (length > 0 && (offset > MAX_OFFSET || length > MAX_OFFSET + perCommand - offset)) {
            throw new MalformedDataException(
                    file.path().toString(),
                    offset,
                    length + " bytes from here cannot be reached, as a command's offset is at most 7FFF");
        }
    }
}
