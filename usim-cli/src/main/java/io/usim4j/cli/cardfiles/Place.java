package io.usim4j.cli.cardfiles;

import io.usim4j.cli.shell.Failure;
import io.usim4j.files.ElementaryFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A file on the card, with its declaration if there is one. */
public record Place(FilePath path, String name, Optional<ElementaryFile<?>> file) {
    static Place of(ElementaryFile<?> file) {
        return new Place(file.path(), file.name(), Optional.of(file));
    }

    /** Whether the content includes keys. */
    public boolean holdsKeys() {
        return file.filter(ElementaryFile::holdsKeys).isPresent();
    }

    /**
     * Whether the declaration suits a file that the card gives this structure. Records are records, cyclic or not, and
     * some cards keep a BER-TLV file's objects in a transparent one.
     */
    public boolean fits(FileStructure structure) {
        return file.filter(known -> RawFile.hasRecords(structure)
                        ? RawFile.hasRecords(known.structure())
                        : structure == known.structure()
                                || (structure == FileStructure.TRANSPARENT
                                        && known.structure() == FileStructure.BER_TLV))
                .isPresent();
    }

    /** The declaration, if it has a codec that suits this structure. */
    public Optional<ElementaryFile<?>> codedAs(FileStructure structure) {
        return file.filter(known -> known.hasCodec() && fits(structure));
    }

    /**
     * The number that a record has once it is written, which in a cyclic file is 1. Empty for a file without records.
     *
     * @param given the value of {@code --record}
     */
    public OptionalInt recordToWrite(Fcp fcp, @Nullable Integer given) {
        int count = fcp.recordCount();
        if (fcp.structure() != FileStructure.LINEAR_FIXED) {
            if (given != null) {
                throw Failure.usage(name + " is " + fcp.structure() + "; leave out --record");
            }
            return fcp.structure() == FileStructure.CYCLIC ? OptionalInt.of(1) : OptionalInt.empty();
        } else if (given == null && count > 1) {
            throw Failure.usage(name + " has " + count + " records; say which with --record");
        }
        int number = Objects.requireNonNullElse(given, 1);
        if (number < 1 || number > count) {
            throw Failure.usage(name + " has records 1 to " + count + ", not " + number);
        }
        return OptionalInt.of(number);
    }
}
