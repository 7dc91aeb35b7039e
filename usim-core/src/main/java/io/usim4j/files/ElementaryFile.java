package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.CardService;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a file: where it is, which services it belongs to, and how its content is coded. The constants
 * are in one class for each directory, such as {@link UsimFiles}, and {@link Catalogue} has every file. Decoding and
 * encoding need no card.
 *
 * @param <T> the value of the whole file or, in a file with records, of one record
 */
public class ElementaryFile<T> {
    /** The coding of a file whose value is its bytes. */
    static final Supplier<Coding<Bytes>> BYTES = Codings::bytes;

    private final Declaration declaration;
    private final FileStructure structure;
    private final Supplier<Coding<T>> supplier;
    private volatile @Nullable Coding<T> coding;

    ElementaryFile(Declaration declaration, FileStructure structure, Supplier<Coding<T>> supplier) {
        this.declaration = declaration;
        this.structure = structure;
        this.supplier = supplier;
    }

    /** The specification's name, such as "EF_UST". */
    public String name() {
        return declaration.name;
    }

    /** What the file holds, such as "USIM service table". */
    public String title() {
        return declaration.title;
    }

    /** Where the file is. */
    public FilePath path() {
        return declaration.path;
    }

    /**
     * The short file identifier that the specification gives the file, for explaining another terminal's commands. The
     * library itself never relies on it.
     */
    public OptionalInt standardSfi() {
        return declaration.sfi == 0 ? OptionalInt.empty() : OptionalInt.of(declaration.sfi);
    }

    /** The structure that the specification gives. A card's FCP may differ. */
    public FileStructure structure() {
        return structure;
    }

    /** The services that govern the file; none if it does not depend on the service table. */
    public List<CardService> services() {
        return declaration.services;
    }

    /** Whether the file needs every one of its {@link #services()}, and not just any of them. */
    public boolean needsAllServices() {
        return declaration.needsAll;
    }

    /** Whether a card may lack the file even when its services are available. */
    public boolean isOptional() {
        return declaration.isOptional();
    }

    /** Whether the file may be changed over the air. */
    public OtaAdvice otaAdvice() {
        return declaration.advice;
    }

    /** Whether the content includes keys, and so belongs in no log, trace or card image. */
    public boolean holdsKeys() {
        return declaration.holdsKeys;
    }

    /** Whether the content has a typed value. If not, the value is the bytes themselves. */
    public boolean hasCodec() {
        return !BYTES.equals(supplier);
    }

    /** The type of the value, with its type arguments, for tools that work on any file. Empty for a file of your own. */
    public Optional<Type> valueType() {
        return ValueTypes.of(this);
    }

    /**
     * The value of a transparent file or of one record. Blank bytes give an empty value where there is one, such as a
     * list with no entries.
     *
     * @throws MalformedDataException if the bytes do not follow the coding, or are blank and stand for no value
     */
    public T decode(Bytes bytes) {
        return decode(bytes, name());
    }

    /** As {@link #decode(Bytes)}, but blank and malformed bytes are answers. */
    public Reading<T> tryDecode(Bytes bytes) {
        return tryDecode(bytes, name());
    }

    /**
     * The value in the fewest bytes that the coding allows.
     *
     * @throws IllegalArgumentException if a field does not fit its coding
     */
    public Bytes encode(T value) {
        try {
            return coding().encode(Objects.requireNonNull(value, "value"));
        } catch (IllegalArgumentException e) {
            throw cannotEncode(e);
        }
    }

    /**
     * The value as a file or record of this size holds it, with the padding that the coding prescribes.
     *
     * @throws IllegalArgumentException if the value does not fit
     */
    public Bytes encode(T value, int size) {
        int needed = encode(value).length();
        if (needed > size) {
            throw new IllegalArgumentException(
                    "The value for " + name() + " needs " + needed + " bytes, and there are " + size);
        }
        if (!hasCodec() && needed != size) {
            // What padding would mean in an unknown coding is unknown too.
            throw new IllegalArgumentException(
                    "Cannot encode " + name() + ": give all " + size + " bytes, not " + needed);
        }
        try {
            return coding().encode(value, size);
        } catch (IllegalArgumentException e) {
            throw cannotEncode(e);
        }
    }

    /**
     * What an unused file or record of this size holds: FF, or the form of TS 31.102 Annex E, such as 00 and then FF in
     * EF_SMS. Empty if it has no unused form, as a service table has none.
     */
    public Optional<Bytes> blank(int size) {
        return coding().blank(size);
    }

    @Override
    public String toString() {
        return name();
    }

    Coding<T> coding() {
        Coding<T> loaded = coding;
        if (loaded == null) {
            loaded = supplier.get();
            coding = loaded;
        }
        return loaded;
    }

    Supplier<Coding<T>> codingSupplier() {
        return supplier;
    }

    static <T> Supplier<Coding<T>> supplier(Coding<T> coding) {
        Objects.requireNonNull(coding, "coding");
        return () -> coding;
    }

    Declaration declaration() {
        return declaration;
    }

    Reading<T> tryDecode(Bytes bytes, String source) {
        if (coding().isBlank(bytes)) {
            return Reading.blank(bytes);
        }
        try {
            return Reading.present(decode(bytes, source), bytes);
        } catch (MalformedDataException e) {
            return Reading.malformed(e, bytes);
        }
    }

    private T decode(Bytes bytes, String source) {
        try {
            return coding().decode(bytes);
        } catch (MalformedDataException e) {
            throw coding().isBlank(bytes) ? blank(source) : e.in(source);
        }
    }

    private static MalformedDataException blank(String source) {
        return new MalformedDataException(source, 0, "it is blank");
    }

    private IllegalArgumentException cannotEncode(IllegalArgumentException cause) {
        return new IllegalArgumentException("Cannot encode " + name() + ": " + reason(cause), cause);
    }

    /** A sentence's first word in lower case, unless it is an abbreviation. */
    private static String reason(IllegalArgumentException e) {
        String text = String.valueOf(e.getMessage());
        boolean word = text.length() > 1 && !Character.isUpperCase(text.charAt(1));
        return word ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
    }
}
