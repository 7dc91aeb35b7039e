package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.uicc.FilePath;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the commands so far have selected on one channel (TS 102 221 8.4), as far as an onlooker can tell. */
final class Selection {
    private static final int BY_FILE_ID = 0x00;
    private static final int CHILD_DF = 0x01;
    private static final int PARENT = 0x03;
    private static final int BY_AID = 0x04;
    private static final int FROM_MF = 0x08;
    private static final int FROM_CURRENT_DF = 0x09;

    private final Bytes application;

    /** The current EF, or the current directory if there is none; null if unknown. */
    private final @Nullable FilePath path;

    private Selection(Bytes application, @Nullable FilePath path) {
        this.application = application;
        this.path = path;
    }

    /** On a channel where this application is active, and no selection has been seen. */
    static Selection in(Bytes application) {
        return new Selection(application, null);
    }

    Selection unknown() {
        return in(application);
    }

    Selection at(FilePath file) {
        return new Selection(application, file);
    }

    /** After the card has said which application is active. */
    Selection within(Bytes active) {
        return new Selection(active, path);
    }

    /** After a command that names its file by short identifier, which leaves the directory as it is. */
    Selection someFile() {
        return new Selection(application, path == null ? null : directory(path));
    }

    /** After a SELECT that succeeds. */
    Selection after(int p1, Bytes data) {
        if (p1 == BY_AID) {
            return new Selection(data, FilePath.ADF);
        }
        try {
            return new Selection(application, target(p1, data));
        } catch (IllegalArgumentException e) {
            return unknown();
        }
    }

    private @Nullable FilePath target(int p1, Bytes data) {
        if (p1 == PARENT) {
            return path == null ? null : directory(path).parent();
        }
        if (data.isEmpty() || data.length() % 2 != 0) {
            return p1 == BY_FILE_ID && data.isEmpty() ? FilePath.MF : null;
        }
        FilePath current = path == null ? null : directory(path);
        FilePath from = switch (p1) {
            case BY_FILE_ID -> startFor(data.get(0), current);
            case FROM_MF -> FilePath.MF;
            case CHILD_DF, FROM_CURRENT_DF -> current;
            default -> null;
        };
        for (int at = 0; from != null && at < data.length(); at += 2) {
            int id = data.get(at) << 8 | data.get(at + 1);
            from = id == FilePath.MF.fileId() ? FilePath.MF : from.child(id);
        }
        return from;
    }

    /** 8.6: 3F00 and 7Fxx are at the top, and one 5Fxx is reached from another as its sibling. */
    private static @Nullable FilePath startFor(int firstByte, @Nullable FilePath current) {
        if (firstByte == 0x3F || firstByte == 0x7F) {
            return FilePath.MF;
        }
        return current != null && firstByte == 0x5F && current.fileId() >> 8 == 0x5F ? current.parent() : current;
    }

    private static boolean isDirectory(FilePath path) {
        int first = path.fileId() >> 8;
        return first == 0x3F || first == 0x7F || first == 0x5F;
    }

    private static FilePath directory(FilePath path) {
        return isDirectory(path) ? path : path.parent();
    }

    /** The AID, or its first bytes; empty if unknown. */
    Bytes application() {
        return application;
    }

    Optional<FilePath> path() {
        return Optional.ofNullable(path);
    }

    Optional<FilePath> directory() {
        return path().map(Selection::directory);
    }

    /** An unknown file may be any. */
    boolean mayHoldKeys() {
        return path == null || isDirectory(path) || KnownFiles.holdsKeys(application, path);
    }

    /** Empty if nothing is known. */
    String name() {
        return path == null ? "" : KnownFiles.name(application, path);
    }
}
