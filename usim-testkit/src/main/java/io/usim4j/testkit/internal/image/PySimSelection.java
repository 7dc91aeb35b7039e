package io.usim4j.testkit.internal.image;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the {@code select} lines of an export, as pySim would if it ran them. A file is its path of names. */
final class PySimSelection {
    /** Each file under its directory's path and its own name, and under that path and its identifier. */
    private final Map<String, String> files = new HashMap<>(Map.of("/MF", "MF", "/3F00", "MF"));

    /** Null after a file that the export has not described. */
    private @Nullable String selected = "MF";

    private boolean used;

    /** Takes note of a file and its directories, from its path of names and its path of identifiers. */
    void describe(String namePath, String idPath) {
        String[] names = upper(namePath).split("/", -1);
        String[] ids = upper(idPath).split("/", -1);
        String directory = "";
        for (int i = 0; i < names.length; i++) {
            String file = directory.isEmpty() ? names[i] : directory + "/" + names[i];
            files.put(directory + "/" + names[i], file);
            if (ids.length == names.length) {
                files.put(directory + "/" + ids[i], file);
            }
            directory = file;
        }
    }

    void select(String path) {
        used = true;
        for (String step : upper(path).split("/", -1)) {
            selected = step(step);
        }
    }

    /** Takes this file as selected, until a {@code select} says otherwise. */
    void assume(String namePath) {
        selected = upper(namePath);
    }

    /** Whether content would go to this file. A script with no {@code select} at all has only its comments to go by. */
    boolean isAt(String namePath) {
        return !used || upper(namePath).equals(selected);
    }

    /** A child, a sibling or a directory above, as in TS 102 221 8.4.1; the MF and the applications from anywhere. */
    private @Nullable String step(String step) {
        String here = selected == null ? "" : selected;
        if (step.equals("..") && selected != null) {
            return parent(here);
        }
        boolean application = step.startsWith("ADF.") || step.startsWith("A0");
        String up = parent(here);
        boolean directory = step.startsWith("DF.");
        for (String from : List.of(
                "", application ? "MF" : here, directory || isEf(here) ? up : "", directory ? parent(up) : "")) {
            String file = files.get(from + "/" + step);
            if (file != null) {
                return file;
            }
        }
        return null;
    }

    private static boolean isEf(String path) {
        return path.startsWith("EF.", path.lastIndexOf('/') + 1);
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
