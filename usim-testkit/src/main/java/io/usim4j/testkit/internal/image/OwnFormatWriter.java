package io.usim4j.testkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;

/** Writes the kit's own format. The same image always gives the same text. */
public final class OwnFormatWriter {
    static final String MAGIC = "usim4j-card-image";
    static final String VERSION = "1";

    private static final int LINE_BYTES = 32;
    private static final String NOTICE = """
            # This image holds personal data, such as identities, contacts and messages, and no keys.
            # A card loaded from it uses the published test K and OPc, and the PINs of the software card.
            """;

    private final Appendable out;
    private long length;

    private OwnFormatWriter(Appendable out) {
        this.out = out;
    }

    /** Writes it as a file has it, unless it is too large to be read again. */
    public static void write(Image image, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (write(image, text) > ImageText.MAX_SIZE) {
            throw new IOException(ImageText.TOO_LARGE);
        }
        text.flush();
    }

    /** Returns the number of characters. */
    public static long write(Image image, Appendable out) throws IOException {
        OwnFormatWriter writer = new OwnFormatWriter(out);
        writer.line(MAGIC + " " + VERSION);
        writer.line(NOTICE.stripTrailing());
        if (image.atr().length > 0) {
            writer.line("atr " + Bytes.hex(image.atr()));
        }
        for (String line : image.state.lines()) {
            writer.line(line);
        }
        writer.file(image.mf);
        writer.line("\nend");
        return writer.length;
    }

    private void file(Node file) throws IOException {
        line(("\nfile " + file.path() + " " + file.name).stripTrailing());
        line("  fcp " + Bytes.hex(Objects.requireNonNull(file.recordedFcp)));
        if (file.refusal != 0) {
            line("  refused " + Bytes.hex16(file.refusal));
        } else if (file.structure == Structure.TRANSPARENT) {
            transparent(file.data);
        } else {
            for (int number = 1; number <= file.recordCount(); number++) {
                line("  record " + number + " " + Bytes.hex(file.record(number)));
            }
            for (Map.Entry<Integer, byte[]> object : file.objects.entrySet()) {
                line("  object " + Bytes.hex(Tlv.tagBytes(object.getKey())) + " " + object.getValue().length);
                data(object.getValue(), object.getValue().length);
            }
        }
        for (Node child : file.children) {
            file(child);
        }
    }

    /** A tail of FF that would fill a line is counted, not spelt out. */
    private void transparent(byte[] bytes) throws IOException {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] == (byte) 0xFF) {
            end--;
        }
        if (bytes.length - end < LINE_BYTES) {
            data(bytes, bytes.length);
        } else {
            data(bytes, end);
            line("  blank " + (bytes.length - end));
        }
    }

    private void data(byte[] bytes, int end) throws IOException {
        for (int at = 0; at < end; at += LINE_BYTES) {
            line("  data " + Bytes.hex(Bytes.slice(bytes, at, Math.min(LINE_BYTES, end - at))));
        }
    }

    private void line(String text) throws IOException {
        out.append(text).append('\n');
        length += text.length() + 1;
    }
}
