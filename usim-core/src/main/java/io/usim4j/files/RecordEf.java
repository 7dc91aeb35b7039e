package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.function.Supplier;

/**
 * The declaration of a linear fixed or cyclic file.
 *
 * @param <T> the value of one record
 */
public final class RecordEf<T> extends ElementaryFile<T> {
    RecordEf(Declaration declaration, FileStructure structure, Supplier<Coding<T>> coding) {
        super(declaration, structure, coding);
    }

    /** A linear fixed file of your own, which no service governs. The name is for errors. */
    public static <T> RecordEf<T> linear(String name, FilePath path, Coding<T> coding) {
        return new RecordEf<>(Declaration.proprietary(name, path), FileStructure.LINEAR_FIXED, supplier(coding));
    }

    /** A cyclic file of your own, which no service governs. The name is for errors. */
    public static <T> RecordEf<T> cyclic(String name, FilePath path, Coding<T> coding) {
        return new RecordEf<>(Declaration.proprietary(name, path), FileStructure.CYCLIC, supplier(coding));
    }

    /** How errors name a record. */
    String name(int number) {
        return name() + " record " + number;
    }
}
