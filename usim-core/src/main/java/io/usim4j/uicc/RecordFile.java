package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A linear fixed or cyclic file. Records are numbered from 1 (TS 102 221 11.1.5, 11.1.6). */
public final class RecordFile {
    private static final int ABSOLUTE = 0x04;
    private static final int PREVIOUS = 0x03;
    private static final int MAX_RECORD = 254;

    private final FileAccess file;

    RecordFile(FileAccess file) {
        this.file = file;
    }

    /** The number of records. */
    public int recordCount() {
        return Math.min(fcp().recordCount(), MAX_RECORD);
    }

    /** The length of each record. */
    public int recordLength() {
        return fcp().recordLength();
    }

    /** One record. */
    public Bytes read(int number) {
        checkNumber(number);
        return file.procedure(() -> {
            Fcp fcp = fcp();
            Command command = readCommand(file.path(), fcp, number);
            Response response = file.send(command);
            if (!response.status().isSuccess()) {
                throw file.refused(command, response.status());
            }
            int length = response.data().length();
            if (length != fcp.recordLength()) {
                throw new MalformedDataException(
                        file.path() + " record " + number,
                        Math.min(length, fcp.recordLength()),
                        "the card sent " + length + " bytes, but its FCP says " + fcp.recordLength());
            }
            return response.data();
        });
    }

    /** Every record, in order. */
    public List<Bytes> readAll() {
        return file.procedure(() -> List.copyOf(
                IntStream.rangeClosed(1, recordCount()).mapToObj(this::read).collect(Collectors.toList())));
    }

    /**
     * Replaces a record of a linear fixed file.
     *
     * @throws IllegalArgumentException unless the data has exactly the record's length
     */
    public void update(int number, Bytes record) {
        checkNumber(number);
        write(FileStructure.LINEAR_FIXED, Instruction.UPDATE_RECORD.command(number, ABSOLUTE), record);
    }

    /**
     * Replaces the oldest record of a cyclic file, which becomes record 1.
     *
     * @throws IllegalArgumentException unless the data has exactly the record's length
     */
    public void updateOldest(Bytes record) {
        write(FileStructure.CYCLIC, Instruction.UPDATE_RECORD.command(0, PREVIOUS), record);
    }

    private void write(FileStructure structure, Command command, Bytes record) {
        file.procedure(() -> {
            int length = file.describe(structure).recordLength();
            if (record.length() != length) {
                throw new IllegalArgumentException(
                        "A record of " + file.path() + " has " + length + " bytes, not " + record.length());
            }
            file.change(command.withData(record));
        });
    }

    /** Asks for exactly the FCP's length, as a wrong one draws 6700 from some cards. */
    static Command readCommand(FilePath path, Fcp fcp, int number) {
        return Instruction.READ_RECORD
                .command(number, ABSOLUTE)
                .expecting(checked(path, fcp).recordLength());
    }

    private Fcp fcp() {
        return checked(file.path(), file.describe(FileStructure.LINEAR_FIXED, FileStructure.CYCLIC));
    }

    private static Fcp checked(FilePath path, Fcp fcp) {
        if (fcp.recordLength() < 1 || fcp.recordLength() > Command.MAX_DATA) {
            throw new MalformedDataException(
                    "FCP of " + path, 0, "a record has 1 to 255 bytes, not " + fcp.recordLength());
        }
        return fcp;
    }

    private static void checkNumber(int number) {
        if (number < 1 || number > MAX_RECORD) {
            throw new IllegalArgumentException("A record number is 1 to 254, not " + number);
        }
    }
}
