package io.usim4j.cli.cardfiles;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.Reading;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A file as the card describes it, whatever the catalogue says.
 *
 * @param parts the records by number, the objects by tag, or a transparent file's content under 0
 */
public record RawFile(Fcp fcp, Map<Integer, Reading<Bytes>> parts) {
    /** One READ BINARY from the last offset that a command can give (TS 102 221 11.1.3). */
    static final int REACH = 0x7FFF + 256;

    /** Whether such a file is linear fixed or cyclic. */
    public static boolean hasRecords(FileStructure structure) {
        return structure == FileStructure.LINEAR_FIXED || structure == FileStructure.CYCLIC;
    }

    /** A refusal that is about the whole file is thrown. One bad record or object hides no other. */
    public static RawFile read(Application application, FilePath path, Fcp fcp) {
        Map<Integer, Reading<Bytes>> parts = new LinkedHashMap<>();
        if (fcp.structure() == FileStructure.TRANSPARENT) {
            TransparentFile file = application.transparentFile(path);
            Bytes content = file.read(0, Math.min(file.size(), REACH));
            parts.put(0, Reading.of(() -> content));
        } else if (hasRecords(fcp.structure())) {
            RecordFile file = application.recordFile(path);
            for (int number = 1; number <= file.recordCount(); number++) {
                int record = number;
                parts.put(number, unlessOfTheFile(Reading.of(() -> file.read(record))));
            }
        } else if (fcp.structure() == FileStructure.BER_TLV) {
            BerTlvFile file = application.berTlvFile(path);
            for (int tag : file.tags()) {
                parts.put(tag, unlessOfTheFile(Reading.of(() -> file.read(tag).orElse(Bytes.EMPTY))));
            }
        }
        return new RawFile(fcp, parts);
    }

    private static Reading<Bytes> unlessOfTheFile(Reading<Bytes> part) {
        if (part.status() == Reading.Status.ACCESS_DENIED || part.status() == Reading.Status.DEACTIVATED) {
            part.orThrow();
        }
        return part;
    }

    /** The objects of a BER-TLV file one after another, with their tags and lengths. One that was refused is thrown. */
    public Bytes allObjects() {
        return parts.entrySet().stream()
                .map(object -> Tlv.of(
                                object.getKey(), object.getValue().orThrow().orElse(Bytes.EMPTY))
                        .encode())
                .reduce(Bytes.EMPTY, Bytes::concat);
    }

    /** Whether the end of a transparent file lies where no command reaches. */
    boolean isCut() {
        return fcp.structure() == FileStructure.TRANSPARENT && fcp.size().orElse(0) > REACH;
    }
}
