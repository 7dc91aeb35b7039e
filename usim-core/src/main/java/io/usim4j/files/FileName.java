package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A file's name, identifier or path as people write it. */
final class FileName {
    private final List<String> parts = new ArrayList<>();
    private final Map<FilePath, String> directories;

    FileName(String text, Map<FilePath, String> directories) {
        this.directories = directories;
        for (String part : text.split("[/\\\\]", -1)) {
            String key = key(part);
            if (key.matches("(0X)?([0-9A-F]{4})+")) {
                for (int at = key.length() % 4; at < key.length(); at += 4) {
                    parts.add(key.substring(at, at + 4));
                }
            } else if (!key.isEmpty()) {
                parts.add(key);
            }
        }
    }

    /** Whether the parts are the end of that file's path. */
    boolean means(FilePath directory, String name, OptionalInt fileId) {
        if (parts.isEmpty() || !fits(parts.get(parts.size() - 1), name, fileId)) {
            return false;
        }
        FilePath at = directory;
        for (int i = parts.size() - 2; i >= 0; i--) {
            boolean pastRoot = at.equals(FilePath.MF) && i > 0;
            if (pastRoot || !fits(parts.get(i), directories.getOrDefault(at, ""), OptionalInt.of(at.fileId()))) {
                return false;
            }
            at = at.parent();
        }
        return true;
    }

    private static boolean fits(String part, String name, OptionalInt fileId) {
        return part.equals(key(name))
                || part.equals(key(name.substring(name.indexOf('_') + 1)))
                || (part.equals("ADF") && name.startsWith("ADF_"))
                || (fileId.isPresent()
                        && part.equals(Bytes.ofNumber(fileId.getAsInt(), 2).toHex()));
    }

    /** Letters and digits in upper case, so that case, punctuation and a byte order mark do not count. */
    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                key.append(Character.toUpperCase(text.charAt(i)));
            }
        }
        return key.toString();
    }
}
