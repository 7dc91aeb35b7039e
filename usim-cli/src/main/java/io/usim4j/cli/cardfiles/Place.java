package io.usim4j.cli.cardfiles;

import io.usim4j.files.ElementaryFile;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.Optional;

/** A file on the card, with its declaration if there is one. */
public record Place(FilePath path, String name, Optional<ElementaryFile<?>> file) {
    static Place of(ElementaryFile<?> file) {
        return new Place(file.path(), file.name(), Optional.of(file));
    }

    /** The card's structure counts. A coding applies only if both have records, or neither has. */
    public Optional<ElementaryFile<?>> codedAs(FileStructure structure) {
        return file.filter(ElementaryFile::hasCodec)
                .filter(known -> RawFile.hasRecords(structure)
                        ? RawFile.hasRecords(known.structure())
                        : structure == known.structure());
    }
}
