package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the kit's own format, which docs/card-images.md describes. */
final class OwnFormatReader {
    private final ImageAssembler assembler = new ImageAssembler();
    private String[] pathAndName = {};
    private @Nullable FileEntry file;

    /** The part of the current BER-TLV object that is still to come. */
    private ByteBuffer object = ByteBuffer.allocate(0);

    private OwnFormatReader() {}

    static Image read(String firstLine, ImageText text) throws IOException {
        String version = ImageText.split(ImageText.withoutComment(firstLine))[1];
        if (!version.equals(OwnFormatWriter.VERSION)) {
            throw new IllegalArgumentException("it has format version " + ImageText.excerpt(version)
                    + ", and this release reads version " + OwnFormatWriter.VERSION);
        }
        OwnFormatReader reader = new OwnFormatReader();
        for (String line = next(text); line != null; line = next(text)) {
            String[] parts = ImageText.split(line);
            reader.accept(parts[0], parts[1]);
            if (parts[0].equals("end")) {
                if (next(text) != null) {
                    throw new IllegalArgumentException("there is more after the \"end\" line");
                }
                return reader.assembler.finish();
            }
        }
        throw new IllegalArgumentException("it is cut short, as the \"end\" line is missing");
    }

    private static @Nullable String next(ImageText text) throws IOException {
        String line = text.nextLine();
        while (line != null && (line.isEmpty() || line.startsWith("#"))) {
            line = text.nextLine();
        }
        return line == null ? null : ImageText.withoutComment(line);
    }

    private void accept(String keyword, String rest) {
        if (object.hasRemaining() && !keyword.equals("data")) {
            throw new IllegalArgumentException("the object before this line lacks " + object.remaining() + " bytes");
        }
        if ((pathAndName.length > 0) != keyword.equals("fcp")) {
            throw new IllegalArgumentException("each \"file\" line needs one \"fcp\" line right after it");
        }
        switch (keyword) {
            case "atr" -> assembler.atr(ImageText.hex(rest));
            case "sqn" -> assembler.state.readSqn(rest);
            case "pin" -> assembler.state.readPin(rest);
            case "local-key" -> {
                assembler.reserve(2 * rest.length());
                assembler.state.readLocalKey(rest);
            }
            case "file" -> {
                assembler.endFile();
                pathAndName = ImageText.split(rest);
            }
            case "fcp" -> {
                file = assembler.begin(pathAndName[0], pathAndName[1], ImageText.hex(rest));
                pathAndName = new String[0];
            }
            case "data" -> data(ImageText.hex(rest));
            case "blank" ->
                file().data(Bytes.blank(ImageText.number("The number of blank bytes", rest, file().missing())));
            case "record" -> {
                String[] parts = ImageText.split(rest);
                file().expectRecord(ImageText.number("A record number", parts[0], 0xFF));
                file().record(ImageText.hex(parts[1]));
            }
            case "object" -> object(ImageText.split(rest));
            case "refused" -> file().refuse(ImageText.statusWord(rest));
            case "end" -> assembler.endFile();
            default -> throw new IllegalArgumentException("no line may start with " + ImageText.excerpt(keyword));
        }
    }

    private void data(byte[] bytes) {
        if (object.hasRemaining()) {
            Require.range("The number of bytes left in the object", bytes.length, 0, object.remaining());
            object.put(bytes);
        } else {
            file().data(bytes);
        }
    }

    private void object(String[] tagAndLength) {
        byte[] tag = ImageText.hex(tagAndLength[0]);
        Require.range("The number of bytes in a tag", tag.length, 1, 3);
        int length = ImageText.number("The length of an object", tagAndLength[1], Tlv.MAX_LENGTH);
        assembler.reserve(length);
        byte[] value = new byte[length];
        object = ByteBuffer.wrap(value);
        file().object((int) Bytes.number(tag), value);
    }

    private FileEntry file() {
        if (file == null) {
            throw new IllegalArgumentException("content comes before the first \"file\" line");
        }
        return file;
    }
}
