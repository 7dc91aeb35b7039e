package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.Uicc;
import io.usim4j.testkit.internal.image.AtomicFile;
import io.usim4j.testkit.internal.image.FileEntry;
import io.usim4j.testkit.internal.image.Image;
import io.usim4j.testkit.internal.image.ImageAssembler;
import io.usim4j.testkit.internal.image.ImageLoader;
import io.usim4j.testkit.internal.image.OwnFormatWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The files of a card, from which {@link SoftwareCard#builder(CardImage)} makes a software card that serves the same
 * FCPs and content. An image holds personal data and no keys. It is immutable, and two are equal if their text is.
 * Every failure is a {@link CardImageException}.
 */
public final class CardImage {
    private final Image content;
    private final boolean ownFormat;
    private final List<String> warnings;

    private CardImage(Image content, boolean ownFormat, List<String> warnings) {
        this.content = content;
        this.ownFormat = ownFormat;
        this.warnings = warnings;
    }

    /**
     * Reads an image in the kit's own format, or the output of pySim-shell's {@code export} or {@code fsdump}, in UTF-8
     * or UTF-16.
     *
     * @throws CardImageException if the file cannot be read, is damaged, has an unknown version or exceeds 64 MiB
     */
    public static CardImage read(Path file) {
        ImageLoader loader = new ImageLoader();
        try {
            return new CardImage(loader.read(file), loader.wasOwnFormat(), loader.warnings());
        } catch (IOException | IllegalArgumentException e) {
            throw new CardImageException("Cannot load the card image " + file, e);
        }
    }

    /** As {@link #read(Path)}, from a stream such as a test's resource. The stream stays open. */
    public static CardImage read(InputStream in) {
        ImageLoader loader = new ImageLoader();
        try {
            return new CardImage(
                    loader.read(Objects.requireNonNull(in, "The stream is null")),
                    loader.wasOwnFormat(),
                    loader.warnings());
        } catch (IOException | IllegalArgumentException e) {
            throw new CardImageException("Cannot load the card image", e);
        }
    }

    /** Makes an image of what a terminal reads off a card. */
    public static Builder builder() {
        return new Builder();
    }

    static CardImage of(Uicc uicc, byte[] atr) {
        return new CardImage(making(() -> Image.of(uicc, atr)), true, List.of());
    }

    /** False if this was read from one of pySim's formats, whose file should not be overwritten with ours. */
    public boolean isOwnFormat() {
        return ownFormat;
    }

    /** What is doubtful about the file that this was read from, such as an export that may be cut short. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the image in the kit's own format, atomically. A new file can be read by its owner alone. One that is
     * replaced keeps its permissions, and its owner and group where this process may set them.
     *
     * @throws CardImageException if that fails, which leaves any old file as it was
     */
    public void write(Path file) {
        try {
            AtomicFile.write(file, out -> OwnFormatWriter.write(content, out));
        } catch (IOException e) {
            throw new CardImageException("Cannot write the card image " + file, e);
        }
    }

    /** The image in the kit's own format. */
    public String text() {
        StringBuilder text = new StringBuilder();
        try {
            OwnFormatWriter.write(content, text);
        } catch (IOException e) {
            throw new AssertionError("A StringBuilder does not fail", e);
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CardImage image && content.isSameAs(image.content);
    }

    @Override
    public int hashCode() {
        return content.hash();
    }

    Image content() {
        return content;
    }

    private static <T> T making(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new CardImageException("Cannot make the card image", e);
        }
    }

    /**
     * Collects files as a terminal finds them. A path is identifiers from the MF or from an AID, such as {@code
     * 3F00/2FE2} or {@code A0000000871002FF49FF0589/6F07}; directories that are not given are implied. A name is a
     * label for people, and may be empty. Leave out a file that could not be selected.
     *
     * <p>Each method throws a {@link CardImageException} if the FCP is malformed, the content does not agree with it, or
     * the file was already given. The builder is then as it was before the call.
     */
    public static final class Builder {
        private final ImageAssembler assembler = new ImageAssembler();

        private Builder() {}

        /** Sets the answer to reset. */
        public Builder atr(byte[] atr) {
            return making(() -> {
                assembler.atr(atr);
                return this;
            });
        }

        /** Adds the MF, a DF, or an application whose path is its AID. A longer AID in the FCP completes that one. */
        public Builder directory(String path, String name, byte[] fcp) {
            return add(path, name, fcp, file -> {});
        }

        /** Adds a transparent file with all its content. */
        public Builder transparent(String path, String name, byte[] fcp, byte[] content) {
            return add(path, name, fcp, file -> file.data(content));
        }

        /** Adds a linear fixed or cyclic file with all its records. */
        public Builder records(String path, String name, byte[] fcp, List<byte[]> records) {
            return add(path, name, fcp, file -> records.forEach(file::record));
        }

        /** Adds a BER-TLV file with the value of each object by its tag, in the order of the map. */
        public Builder objects(String path, String name, byte[] fcp, Map<Integer, byte[]> values) {
            return add(path, name, fcp, file -> values.forEach((tag, value) -> file.object(tag, value.clone())));
        }

        /** Adds a file that the card selected but would not read. A card loaded from the image refuses likewise. */
        public Builder refused(String path, String name, byte[] fcp, int statusWord) {
            return add(path, name, fcp, file -> file.refuse(statusWord));
        }

        /** Makes the image, with FF in place of any session keys in EF_Keys, EF_Kc, EF_EPSNSC and their like. */
        public CardImage build() {
            assembler.eraseSessionKeys();
            return new CardImage(making(assembler::finish), true, List.of());
        }

        private Builder add(String path, String name, byte[] fcp, Consumer<FileEntry> content) {
            return making(() -> {
                // A dry run, so that a dump can go on after one bad file.
                ImageAssembler trial = new ImageAssembler();
                FileEntry file = trial.begin(path.replaceFirst("(?i)^(USIM|ISIM|7FFF)/", "A000000087/"), name, fcp);
                content.accept(file);
                file.end();
                content.accept(assembler.begin(path, name, fcp));
                return this;
            });
        }
    }
}
