package io.usim4j.files;

import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.FileStructure;

/**
 * The declaration of a linear fixed or cyclic file.
 *
 * @param <T> the value of one record
 */
public final class RecordEf<T> extends ElementaryFile<T> {
    RecordEf(Declaration declaration, FileStructure structure, Coding coding) {
        super(declaration, structure, coding);
    }

    /** How errors name a record. */
    String name(int number) {
        return name() + " record " + number;
    }
}
