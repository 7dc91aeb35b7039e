package io.usim4j.files;

import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.FileStructure;

/**
 * The declaration of a transparent file.
 *
 * @param <T> the value of the whole file
 */
public final class TransparentEf<T> extends ElementaryFile<T> {
    TransparentEf(Declaration declaration, Coding coding) {
        super(declaration, FileStructure.TRANSPARENT, coding);
    }
}
