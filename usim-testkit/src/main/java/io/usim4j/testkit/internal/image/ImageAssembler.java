package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.files.AccessRuleReader;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Fcp;
import io.usim4j.testkit.internal.files.FcpReader;
import io.usim4j.testkit.internal.files.FilePaths;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinTemplate;
import io.usim4j.testkit.internal.files.Pins;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts files together into an image, within limits. It objects with an IllegalArgumentException. */
public final class ImageAssembler {
    private static final int MAX_FILES = 4096;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_NAME = 64;
    private static final int MAX_ATR = 33;
    private static final int SIM_HEADER = 13;

    /** A short FCP can claim a large file, so the length of the text does not bound these bytes. */
    private static final int MAX_FILE_BYTES = 8 << 20;

    private static final int MAX_OBJECT_BYTES = 24 << 20;
    private static final int OBJECT_OVERHEAD = 256;

    final SavedState state = new SavedState();

    private Node mf = directory();
    private byte[] atr = Bytes.of();
    private @Nullable FileEntry current;
    private int files;
    private long fileBytes;
    private long objectBytes;

    public ImageAssembler() {
        mf.fid = Node.MF;
    }

    public void atr(byte[] value) {
        Require.range("The length of an ATR", value.length, 2, MAX_ATR);
        atr = value.clone();
    }

    /** Adds a file, and any directories above it that are not there yet. */
    public FileEntry begin(String path, String name, byte[] fcp) {
        endFile();
        requireUicc(fcp);
        FcpReader reader = new FcpReader(fcp);
        Node file = reader.toNode();
        fileBytes += reader.size();
        if (fileBytes > MAX_FILE_BYTES) {
            throw new IllegalArgumentException("the transparent and record files hold more than 8 MiB together");
        }
        file.data = Bytes.blank(reader.size());
        file.name = name.substring(0, Math.min(name.length(), MAX_NAME)).replaceAll("[^\\w.-]", "_");
        place(path, file);
        if (file.isApplication() && Bytes.startsWith(reader.aid(), file.aid)) {
            file.aid = Arrays.copyOf(reader.aid(), Math.min(reader.aid().length, 16));
        }
        file.sfi = file.isDirectory() ? 0 : reader.sfi(file.fid);
        current = new FileEntry(file);
        return current;
    }

    /** A SIM answers SELECT with a header that starts with two bytes of zero (TS 51.011 9.2.1). */
    static void requireUicc(byte[] fcp) {
        if (fcp.length >= SIM_HEADER && fcp[0] == 0 && fcp[1] == 0) {
            throw new IllegalArgumentException(
                    "it is of a 2G-only SIM, which is not supported; only a UICC, which answers with FCPs, can hold a USIM");
        }
    }

    /** Objects if the last file's content is incomplete. */
    void endFile() {
        if (current != null) {
            current.end();
        }
    }

    /** Counts memory that a reader is about to take for something other than a file's bytes. */
    void reserve(int bytes) {
        objectBytes += bytes + OBJECT_OVERHEAD;
        if (objectBytes > MAX_OBJECT_BYTES) {
            throw new IllegalArgumentException("the BER-TLV objects hold more than 24 MiB together");
        }
    }

    public Image finish() {
        endFile();
        if (files == 0) {
            throw new IllegalArgumentException("there is no file in it");
        }
        Node copy = mf.copy();
        complete(copy, PinTemplate.pinsOf(Objects.requireNonNullElse(Application.usim(copy), copy)));
        return new Image(copy, atr, state);
    }

    /** Overwrites with FF the session keys that a terminal left on the card (TS 31.102 4.2, 4.4.3, 4.4.11). */
    public void eraseSessionKeys() {
        for (String path : List.of("USIM/6F08", "USIM/6F09")) {
            erase(path, 1, Integer.MAX_VALUE);
        }
        for (String path : List.of("USIM/5F3B/4F20", "USIM/5F3B/4F52", "MF/7F20/6F20", "MF/7F20/6F52")) {
            erase(path, 0, 8);
        }
        for (String path : List.of("USIM/6FC3", "USIM/6FE4", "USIM/5FC0/4F03", "USIM/5FC0/4F04", "USIM/5FC0/4F05")) {
            erase(path, 0, Integer.MAX_VALUE);
        }
    }

    private void erase(String path, int from, int to) {
        Node file = FilePaths.find(mf, path);
        if (file != null && from < file.data.length) {
            Arrays.fill(file.data, from, Math.min(to, file.data.length), (byte) 0xFF);
        }
    }

    private void place(String path, Node file) {
        Require.range("The depth of a path", path.split("/", MAX_DEPTH + 1).length, 1, MAX_DEPTH);
        Require.range("The number of files", ++files, 1, MAX_FILES);
        int slash = path.lastIndexOf('/');
        if (slash > 0 && FilePaths.find(mf, path.substring(0, slash)) == null) {
            place(path.substring(0, slash), directory());
        }
        Node implied = FilePaths.find(mf, path);
        if (implied != null && (implied.recordedFcp != null || !file.isDirectory())) {
            throw new IllegalArgumentException(implied.path() + " is there twice");
        }
        if (implied == mf) {
            file.fid = Node.MF;
            mf = file;
        } else {
            FilePaths.put(mf, path, file);
        }
        if (implied != null) {
            implied.children.forEach(file::add);
        }
    }

    private static void complete(Node file, Pins pins) {
        if (file.recordedFcp == null) {
            file.recordedFcp = Fcp.of(file, pins, Set.of());
        } else if (!file.isDirectory()) {
            AccessRuleReader.resolve(file);
        }
        for (Node child : file.children) {
            complete(child, pins);
        }
    }

    private static Node directory() {
        return new Node(Structure.DIRECTORY);
    }
}
