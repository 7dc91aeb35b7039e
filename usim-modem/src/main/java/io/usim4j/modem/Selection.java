package io.usim4j.modem;

import io.usim4j.codec.Bytes;
import io.usim4j.uicc.FilePath;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the terminal has selected on channel 0, which need not be what the card has current (TS 102 221 8.4). */
final class Selection {
    static final int BY_FILE_ID = 0x00;
    static final int BY_AID = 0x04;
    static final int RETURN_NOTHING = 0x0C;

    private static final int CHILD = 0x01;
    private static final int PARENT = 0x03;
    private static final int FROM_MF = 0x08;
    private static final int FROM_DIRECTORY = 0x09;
    private static final int MAX_PATH_BYTES = 16;

    /** A file or a directory; null while it is unknown. */
    private @Nullable FilePath current;

    /** 8.6: the first byte of an identifier tells a directory from a file. */
    static boolean isDirectory(FilePath path) {
        int kind = path.fileId() >> 8;
        return kind == 0x3F || kind == 0x7F || kind == 0x5F;
    }

    /** The identifiers that lead from the MF to a path. */
    static Bytes identifiers(FilePath path) {
        return path.equals(FilePath.MF)
                ? Bytes.EMPTY
                : Bytes.concat(identifiers(path.parent()), Bytes.ofNumber(path.fileId(), 2));
    }

    /** Whether a SELECT means the same whatever is current. */
    static boolean isAbsolute(Apdu select) {
        return select.p1() == BY_AID || new Selection().target(select).isPresent();
    }

    void set(@Nullable FilePath path) {
        current = path;
    }

    Optional<FilePath> current() {
        return Optional.ofNullable(current);
    }

    Optional<FilePath> file() {
        return current().filter(path -> !isDirectory(path));
    }

    Optional<FilePath> directory() {
        return current().map(path -> isDirectory(path) ? path : path.parent());
    }

    /** What a SELECT asks for; empty if that cannot be told. */
    Optional<FilePath> target(Apdu select) {
        Bytes data = select.data();
        if (select.p1() == BY_AID) {
            return Optional.of(FilePath.ADF);
        }
        if (data.length() % 2 != 0 || data.length() > MAX_PATH_BYTES) {
            return Optional.empty();
        }
        try {
            return switch (select.p1()) {
                case BY_FILE_ID -> data.length() == 2 ? byIdentifier(identifier(data, 0)) : Optional.empty();
                case CHILD, FROM_DIRECTORY -> directory().map(start -> follow(start, data));
                case PARENT -> directory().map(FilePath::parent);
                case FROM_MF -> Optional.of(follow(FilePath.MF, data));
                default -> Optional.empty();
            };
        } catch (IllegalArgumentException e) {
            // No file has such a path.
            return Optional.empty();
        }
    }

    /** 8.4.1: a directory may be a child of the current one, or beside it. */
    private Optional<FilePath> byIdentifier(int id) {
        if (id == FilePath.MF.fileId() || id == FilePath.ADF.fileId()) {
            return Optional.of(id == FilePath.MF.fileId() ? FilePath.MF : FilePath.ADF);
        }
        return directory().map(directory -> {
            if (id >> 8 == 0x7F) {
                return FilePath.MF.child(id);
            }
            return (id >> 8 == 0x5F && directory.fileId() >> 8 == 0x5F ? directory.parent() : directory).child(id);
        });
    }

    private static FilePath follow(FilePath start, Bytes identifiers) {
        FilePath path = start;
        for (int at = 0; at < identifiers.length(); at += 2) {
            int id = identifier(identifiers, at);
            path = id == FilePath.ADF.fileId() && path.equals(FilePath.MF) ? FilePath.ADF : path.child(id);
        }
        return path;
    }

    private static int identifier(Bytes identifiers, int at) {
        return identifiers.get(at) << 8 | identifiers.get(at + 1);
    }
}
