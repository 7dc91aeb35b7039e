package io.usim4j.testkit.internal.files;

import io.usim4j.testkit.internal.codec.Bytes;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds files by the paths that tests write, such as {@code USIM/6F38} or {@code MF/DF_TELECOM/5F3B}. */
public final class FilePaths {
    private static final int MIN_AID_DIGITS = 10;

    private FilePaths() {}

    /** The file at a path, which must be there. */
    public static Node get(Node mf, String path) {
        Node file = find(mf, path);
        if (file == null) {
            throw new IllegalArgumentException("The card has no file " + path
                    + ". A path starts with MF, USIM, ISIM or an AID, as in USIM/6F38 or MF/7F10/5F3B");
        }
        return file;
    }

    /** The file at a path, which must be there with this structure; either kind of record file will do for both. */
    public static Node get(Node mf, String path, Structure wanted) {
        Node file = get(mf, path);
        if (file.structure != wanted && !(file.structure.hasRecords() && wanted.hasRecords())) {
            throw new IllegalArgumentException(path + " is " + file.structure + ", not " + wanted);
        }
        return file;
    }

    public static @Nullable Node find(Node mf, String path) {
        Node file = mf;
        for (String step : path.split("/", -1)) {
            file = step(file, normalized(step));
            if (file == null) {
                return null;
            }
        }
        return file;
    }

    /** Puts a file at a path that ends in its identifier, or in the AID of a new application. */
    public static void put(Node mf, String path, Node file) {
        int slash = path.lastIndexOf('/');
        Node parent = slash < 0 ? mf : get(mf, path.substring(0, slash), Structure.DIRECTORY);
        String last = normalized(path.substring(slash + 1));
        Node old = step(parent, last);
        if (old == mf) {
            throw new IllegalArgumentException("The MF cannot be replaced");
        } else if (old != null) {
            file.fid = old.fid;
            file.aid = old.aid;
            file.name = file.name.isEmpty() ? old.name : file.name;
        } else if (parent == mf && isAid(last)) {
            file.aid = Bytes.hex(last);
        } else if (isFid(last) && !last.equals("3F00") && !last.equals("7FFF")) {
            file.fid = HexFormat.fromHexDigits(last);
        } else {
            throw new IllegalArgumentException("The path of a new file must end in its identifier, unlike " + path);
        }
        if (file.isApplication() && !file.isDirectory()) {
            throw new IllegalArgumentException(path + " is an application, so it must be a directory");
        }
        parent.add(file);
    }

    private static @Nullable Node step(Node directory, String step) {
        if (directory.parent == null) {
            Node start = switch (step) {
                case "MF", "3F00" -> directory;
                case "USIM", "ADF_USIM", "ADF", "7FFF" -> Application.usim(directory);
                case "ISIM", "ADF_ISIM" -> Application.isim(directory);
                default -> isAid(step) ? directory.application(Bytes.hex(step)) : null;
            };
            if (start != null) {
                return start;
            }
        }
        if (isFid(step)) {
            return directory.child(HexFormat.fromHexDigits(step));
        }
        for (Node child : directory.children) {
            if (!step.isEmpty() && normalized(child.name).equals(step)) {
                return child;
            }
        }
        return null;
    }

    private static String normalized(String step) {
        return step.strip().toUpperCase(Locale.ROOT).replace('.', '_');
    }

    private static boolean isFid(String step) {
        return step.length() == 4 && isHex(step);
    }

    private static boolean isAid(String step) {
        return step.length() >= MIN_AID_DIGITS && step.length() <= 32 && step.length() % 2 == 0 && isHex(step);
    }

    private static boolean isHex(String step) {
        for (int i = 0; i < step.length(); i++) {
            if (!HexFormat.isHexDigit(step.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
