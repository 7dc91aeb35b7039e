package io.usim4j.uicc;

import io.usim4j.codec.Bytes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The place of a file, as the file identifiers that lead to it from the MF (TS 102 221 8.4.2). */
public final class FilePath {
    private static final int MF_ID = 0x3F00;
    private static final int ADF_ID = 0x7FFF;
    private static final int MAX_DEPTH = 16;

    /** The master file, 3F00. */
    public static final FilePath MF = new FilePath(Bytes.EMPTY);

    /** The directory of the application in use, 7FFF. */
    public static final FilePath ADF = new FilePath(Bytes.ofNumber(ADF_ID, 2));

    private final Bytes fromMf;

    private FilePath(Bytes fromMf) {
        this.fromMf = fromMf;
    }

    /**
     * Reads a path such as "MF/7F10/5F3B", "3f007f10" or "ADF/6F38". One that does not begin with MF, 3F00, ADF or 7FFF
     * starts at the MF if its first identifier is 2Fxx or 7Fxx, and at the ADF otherwise (TS 102 221 8.6).
     *
     * @throws IllegalArgumentException if the text is not a path
     */
    public static FilePath parse(String text) {
        String hex = text.toUpperCase(Locale.ROOT)
                .replaceAll("[/\\\\\\u00A0]", " ")
                .trim()
                .replaceFirst("^MF\\b", "3F00")
                .replaceFirst("\\bADF\\b", "7FFF");
        Bytes ids = Bytes.fromHex(hex.matches("[0-9A-FX\\s:,-]*") ? hex : "");
        if (ids.isEmpty() || ids.length() % 2 != 0) {
            throw new IllegalArgumentException(
                    "Not a file path: expected identifiers of four hex digits, as in MF/7F10/6F3A or ADF/6F38");
        }
        boolean fromMf = idAt(ids, 0) == MF_ID;
        FilePath path = fromMf || ids.get(0) == 0x2F || ids.get(0) == 0x7F ? MF : ADF;
        for (int at = fromMf ? 2 : 0; at < ids.length(); at += 2) {
            path = path.child(idAt(ids, at));
        }
        return path;
    }

    private static int idAt(Bytes ids, int at) {
        return ids.get(at) << 8 | ids.get(at + 1);
    }

    /**
     * The file with this identifier in this directory.
     *
     * @throws IllegalArgumentException if the identifier is reserved (TS 102 221 8.6)
     */
    public FilePath child(int fileId) {
        Bytes id = Bytes.ofNumber(fileId, 2);
        if (fileId == MF_ID || fileId == 0x3FFF || fileId == 0xFFFF || (fileId == ADF_ID && !equals(MF))) {
            throw new IllegalArgumentException("The file identifier " + id + " is reserved");
        }
        if (fromMf.length() == 2 * MAX_DEPTH) {
            throw new IllegalArgumentException("A path has at most " + MAX_DEPTH + " identifiers");
        }
        return new FilePath(Bytes.concat(fromMf, id));
    }

    /** The directory that holds this file; the MF is its own. */
    public FilePath parent() {
        return fromMf.isEmpty() ? this : new FilePath(fromMf.slice(0, fromMf.length() - 2));
    }

    /** The last identifier. */
    public int fileId() {
        return fromMf.isEmpty() ? MF_ID : idAt(fromMf, fromMf.length() - 2);
    }

    /** Whether this is that path or lies below it. */
    public boolean startsWith(FilePath directory) {
        return fromMf.startsWith(directory.fromMf);
    }

    /** The data of a SELECT by path from the MF. */
    Bytes fromMf() {
        return fromMf;
    }

    /** 8.6 gives 3Fxx, 7Fxx and 5Fxx to directories. */
    boolean looksLikeDirectory() {
        int first = fileId() >> 8;
        return first == 0x3F || first == 0x7F || first == 0x5F;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FilePath that && fromMf.equals(that.fromMf);
    }

    @Override
    public int hashCode() {
        return fromMf.hashCode();
    }

    /** Such as "MF/7F10/5F3B" or "ADF/6F38". */
    @Override
    public String toString() {
        boolean inAdf = startsWith(ADF);
        StringBuilder text = new StringBuilder(inAdf ? "ADF" : "MF");
        for (int at = inAdf ? 2 : 0; at < fromMf.length(); at += 2) {
            text.append('/').append(fromMf.slice(at, at + 2));
        }
        return text.toString();
    }
}
