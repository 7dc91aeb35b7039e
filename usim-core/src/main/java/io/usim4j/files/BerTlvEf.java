package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.function.Supplier;

/**
 * The declaration of a BER-TLV file. The bytes that it decodes and encodes are whole objects, with tag and length: all of
 * the file's, or any one of them.
 *
 * @param <T> the value of those objects
 */
public final class BerTlvEf<T> extends ElementaryFile<T> {
    BerTlvEf(Declaration declaration, Supplier<Coding<T>> coding) {
        super(declaration, FileStructure.BER_TLV, coding);
    }

    /** A file of your own, which no service governs. The name is for errors. */
    public static <T> BerTlvEf<T> of(String name, FilePath path, Coding<T> coding) {
        return new BerTlvEf<>(Declaration.proprietary(name, path), supplier(coding));
    }
}
