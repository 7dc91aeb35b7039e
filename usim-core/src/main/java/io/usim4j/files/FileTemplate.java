package io.usim4j.files;

import io.usim4j.uicc.FilePath;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a kind of file whose identifier is '4FXX': the issuer chooses it, and another file says what it is.
 * {@link CardFiles#linkedFiles()} finds those that a card has.
 */
public class FileTemplate {
    private static final int FIRST_ID = 0x4F00;

    // Its path is the directory's.
    final Declaration declaration;

    FileTemplate(Declaration declaration) {
        this.declaration = declaration;
    }

    /** The name, such as "EF_EMAIL". */
    public String name() {
        return declaration.name;
    }

    /** The directory that such files are in. */
    public FilePath directory() {
        return declaration.path;
    }

    /**
     * The declaration of the file of this kind with this identifier.
     *
     * @throws IllegalArgumentException unless the identifier is 4Fxx, and not that of another file in the directory
     */
    public ElementaryFile<?> at(int fileId) {
        return at(fileId, null);
    }

    /** A file of this kind, for decoding and for what all of them have in common. Its identifier is 4FFF. */
    public ElementaryFile<?> sample() {
        return at(FIRST_ID | 0xFF);
    }

    /** A template that says no more is of a transparent file of bytes. */
    ElementaryFile<?> at(int fileId, @Nullable FilePath extension) {
        return new TransparentEf<>(declare(fileId, extension), ElementaryFile.BYTES);
    }

    final Declaration declare(int fileId, @Nullable FilePath extension) {
        if ((fileId & ~0xFF) != FIRST_ID
                || Objects.requireNonNull(declaration.directory).files.stream()
                        .anyMatch(file -> file.path().fileId() == fileId)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "%04X cannot be the identifier of %s, which has a 4Fxx of its own", fileId, name()));
        }
        return declaration.at(declaration.directory, directory().child(fileId), extension);
    }

    @Override
    public String toString() {
        return name();
    }
}
