package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what pySim-shell's {@code export} writes: a script of updates, with each file's path and FCP in comments. */
final class ExportReader {
    private static final Pattern PROMPT = Pattern.compile("^(?:pySIM-shell \\([^)]*+\\)[>#] *+)++");
    private static final Pattern PATH = Pattern.compile("#\\s*directory:\\s*(\\S++)\\s+\\((\\S+)\\)");
    private static final Pattern FILE = Pattern.compile("#\\s*file:\\s*(\\S++)\\s+\\((\\p{XDigit}{4})\\)");
    private static final Pattern FCP = Pattern.compile("#\\s*RAW\\s+FCP\\s+Template:\\s*(.*)");
    private static final Pattern REFUSAL = Pattern.compile("got (\\p{XDigit}{4})");

    /** pySim's other commands that change a file, or may. To pass over one would be to load another card. */
    private static final Pattern CHANGE = Pattern.compile(
            "(update|edit|delete|create|resize|activate|deactivate|terminate|set)_.*|\\w+_service_(?!check).*"
                    + "|apdu|bulk_script|run_(py)?script|@.*");

    private static final int MAX_PATH = 512;

    private final ImageAssembler assembler = new ImageAssembler();
    private final PySimSelection selection = new PySimSelection();
    private String listedNames = "";
    private String listed = "";
    private String names = "";
    private String path = "";
    private boolean hasContent;
    private boolean hadObjects;
    private boolean summarised;
    private boolean stoppedEarly;

    /** Null for a file that the card would not select. */
    private @Nullable FileEntry file;

    /** A line without pySim-shell's prompt, which stands before a command or, in a pipe, before its answer. */
    static String withoutPrompt(String line) {
        return line.startsWith("pySIM") ? PROMPT.matcher(line).replaceFirst("") : line;
    }

    /** Whether a line has shown that this is an export. */
    boolean hasBegun() {
        return !path.isEmpty();
    }

    void accept(String line) {
        if (line.startsWith("#")) {
            comment(line);
        } else {
            String[] words = ImageText.split(ImageText.withoutComment(line));
            command(words[0].toLowerCase(Locale.ROOT), words[1].replaceAll("[\"']", ""));
        }
    }

    Image finish(Consumer<String> warnings) {
        if (stoppedEarly) {
            warnings.accept("pySim stopped this export early, so files of the card may be missing from it");
        } else if (!summarised) {
            warnings.accept(
                    "The export may be cut short, as it lacks the \"Export summary\" with which pySim ends one");
        }
        try {
            return assembler.finish();
        } catch (IllegalArgumentException e) {
            throw summarised ? e : new IllegalArgumentException(e.getMessage() + "; the export may be cut short", e);
        }
    }

    private void comment(String line) {
        Matcher directory = PATH.matcher(line);
        Matcher named = FILE.matcher(line);
        Matcher fcp = FCP.matcher(line);
        if (directory.matches()) {
            assembler.endFile();
            file = null;
            summarised = false;
            listedNames = directory.group(1);
            listed = directory.group(2);
            describe(listedNames, listed);
        } else if (named.matches() && hasBegun() && !name().equals(named.group(1))) {
            // The directory line named the parent, not the file itself.
            file = null;
            describe(listedNames + "/" + named.group(1), listed + "/" + named.group(2));
        } else if (fcp.matches()) {
            String hex = fcp.group(1);
            file = hex.isEmpty() || hex.equals("None") ? null : assembler.begin(path, name(), ImageText.hex(hex));
            hasContent = false;
            adoptFirstObjects();
        } else if (line.startsWith("# bad file:") && file != null) {
            Matcher refusal = REFUSAL.matcher(line);
            file.refuse(refusal.find() ? ImageText.statusWord(refusal.group(1)) : FsdumpReader.UNKNOWN_REFUSAL);
        } else {
            summarised |= line.contains("Export summary");
            stoppedEarly |= line.startsWith("# Stopping early");
        }
    }

    /** Objects that no {@code select} precedes are this file's, as long as no other file could have taken them. */
    private void adoptFirstObjects() {
        if (file != null && file.holdsObjects() && !hadObjects) {
            hadObjects = true;
            selection.assume(names);
        }
    }

    private void describe(String namePath, String idPath) {
        Require.range("The length of a path", Math.max(namePath.length(), idPath.length()), 1, MAX_PATH);
        assembler.reserve(4 * namePath.length() * namePath.split("/", -1).length);
        names = namePath;
        path = idPath;
        selection.describe(names, path);
    }

    private String name() {
        return names.substring(names.lastIndexOf('/') + 1);
    }

    private void command(String command, String rest) {
        String[] arguments = ImageText.split(rest);
        switch (command) {
            case "select" -> selection.select(rest);
            case "reset", "equip" -> selection.select("MF");
            case "update_binary" -> first(command).data(ImageText.hex(rest));
            case "delete_all" -> first(command);
            case "update_record" -> {
                file().expectRecord(ImageText.number("A record number", arguments[0], 0xFF));
                file().record(ImageText.hex(arguments[1]));
            }
            case "set_data" -> {
                byte[] tag = ImageText.hex(arguments[0]);
                Require.range("The number of bytes in a tag", tag.length, 1, 3);
                assembler.reserve(arguments[1].length() / 2);
                file().object((int) Bytes.number(tag), ImageText.hex(arguments[1]));
            }
            case "update_binary_decoded", "update_record_decoded" ->
                throw new IllegalArgumentException("the content is decoded; run pySim's export without --json");
            default -> {
                if (CHANGE.matcher(command).matches()) {
                    throw new IllegalArgumentException(ImageText.excerpt(command)
                            + " is not a command of a pySim export, and may change a file; take the line out");
                }
            }
        }
    }

    /** For a command that would undo any content before it. */
    private FileEntry first(String command) {
        boolean had = hasContent;
        FileEntry entry = file();
        if (had) {
            throw new IllegalArgumentException(command + " comes after " + names + " has got its content");
        }
        return entry;
    }

    private FileEntry file() {
        if (file == null) {
            throw new IllegalArgumentException("content comes with no \"RAW FCP Template\" before it");
        } else if (!selection.isAt(names)) {
            throw new IllegalArgumentException("the comments above describe " + names
                    + ", but the last \"select\" is of another file; make them agree");
        }
        hasContent = true;
        return file;
    }
}
