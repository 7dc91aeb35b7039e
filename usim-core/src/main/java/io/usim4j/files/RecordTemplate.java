package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of linear fixed file whose identifier the issuer chooses.
 *
 * @param <T> the value of one record
 */
public final class RecordTemplate<T> extends FileTemplate {
    final Supplier<Coding<T>> coding;

    RecordTemplate(Declaration declaration, Supplier<Coding<T>> coding) {
        super(declaration);
        this.coding = coding;
    }

    @Override
    public RecordEf<T> at(int fileId) {
        return at(fileId, null);
    }

    @Override
    RecordEf<T> at(int fileId, @Nullable FilePath extension) {
        return new RecordEf<>(declare(fileId, extension), FileStructure.LINEAR_FIXED, coding);
    }
}
