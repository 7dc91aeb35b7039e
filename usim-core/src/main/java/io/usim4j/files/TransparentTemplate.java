package io.usim4j.files;

import io.usim4j.files.coding.Coding;
import io.usim4j.uicc.FilePath;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of transparent file whose identifier the issuer chooses.
 *
 * @param <T> the value of the whole file
 */
public final class TransparentTemplate<T> extends FileTemplate {
    private final Supplier<Coding<T>> coding;

    TransparentTemplate(Declaration declaration, Supplier<Coding<T>> coding) {
        super(declaration);
        this.coding = coding;
    }

    @Override
    public TransparentEf<T> at(int fileId) {
        return at(fileId, null);
    }

    @Override
    TransparentEf<T> at(int fileId, @Nullable FilePath extension) {
        return new TransparentEf<>(declare(fileId, extension), coding);
    }
}
