package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.internal.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A linear fixed or cyclic file. Records are numbered from 1 (TS 102 221 11.1.5 to 11.1.8).
 *
 * <p>Every call can fail as {@link Application} says of files. A record number outside 1 to 254 draws an
 * {@link IllegalArgumentException}.
 */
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
            if (!Outcome.isResult(response)) {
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
     * The records in use, by number. SEARCH RECORD finds the unused ones, so that they need not be read. Where the card
     * or the link cannot search, every record is read, and the result is the same. It fails as a read does.
     *
     * @param unused how an unused record begins, the likeliest form first; the rest of it is FF. EF_SMS has {@code 00},
     *     for example. A record that begins with the first form is unused even if it still has its old content. With none
     *     given, an unused record is all FF
     */
    public SortedMap<Integer, Bytes> readUsed(Bytes... unused) {
        return file.procedure(() -> {
            int length = recordLength();
            List<Bytes> patterns = new ArrayList<>();
            for (Bytes start : unused.length == 0 ? new Bytes[] {Bytes.EMPTY} : unused) {
                patterns.add(Bytes.concat(start, Bytes.filled(length, 0xFF)).slice(0, length));
            }
            Bytes deleted = unused.length == 0 ? Bytes.EMPTY : unused[0];
            return new RecordSearch(file, recordCount()).readExcept(patterns, deleted, this::read);
        });
    }

    /**
     * The numbers of the records that hold a pattern anywhere in them, in order. A card may leave out the last of many.
     *
     * @return empty if the card refuses the search or the link cannot carry it: read the records then
     * @throws IllegalArgumentException unless the pattern has 1 to 255 bytes
     */
    public Optional<List<Integer>> search(Bytes pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("A search pattern has at least one byte");
        }
        return file.procedure(() -> new RecordSearch(file, recordCount()).find(pattern, 1));
    }

    /**
     * As {@link #search(Bytes)}, passing over the bytes before an offset, from 0, in each record.
     *
     * @throws IllegalArgumentException unless the pattern has 1 to 253 bytes and the offset is 0 to 254
     */
    public Optional<List<Integer>> search(int offset, Bytes pattern) {
        if (pattern.isEmpty() || offset < 0 || offset >= Command.MAX_DATA) {
            throw new IllegalArgumentException("A search needs a pattern, and an offset of 0 to 254");
        }
        return file.procedure(() -> new RecordSearch(file, recordCount()).findFrom(offset, pattern));
    }

    /**
     * Adds to record 1 of a cyclic file, and stores the sum over the oldest record, which becomes record 1.
     *
     * @param amount an unsigned number, most significant byte first
     * @return the sum
     * @throws io.usim4j.error.CardRefusedException with 9850 if the sum would not fit; nothing is changed then
     * @throws IllegalArgumentException if the amount is empty, or longer than a record
     */
    public Bytes increase(Bytes amount) {
        return file.procedure(() -> {
            int length = file.describe(FileStructure.CYCLIC).recordLength();
            if (amount.isEmpty() || amount.length() > length) {
                throw new IllegalArgumentException(
                        "An amount for " + file.path() + " has 1 to " + length + " bytes, not " + amount.length());
            }
            Command command =
                    Instruction.INCREASE.command(0, 0).withData(amount).expectingData();
            Response response = file.send(command);
            StatusWord status = response.status();
            if (!status.isSuccess() && !status.counter().isPresent()) {
                throw file.refused(command, status);
            }
            return response.data().length() < length ? read(1) : response.data().slice(0, length);
        });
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
