package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.function.Supplier;

/**
 * The declaration of a transparent file.
 *
 * @param <T> the value of the whole file
 */
public final class TransparentEf<T> extends ElementaryFile<T> {
    TransparentEf(Declaration declaration, Supplier<Coding<T>> coding) {
        super(declaration, FileStructure.TRANSPARENT, coding);
    }

    /** A file of your own, which no service governs. The name is for errors. */
    public static <T> TransparentEf<T> of(String name, FilePath path, Coding<T> coding) {
        return new TransparentEf<>(Declaration.proprietary(name, path), supplier(coding));
    }
}
