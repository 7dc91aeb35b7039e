package io.usim4j.testkit.internal.image;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what pySim-shell's {@code export} writes: a script of updates, with each file's path and FCP in comments. */
final class ExportReader {
    private static final Pattern PATH = Pattern.compile("# directory: (\\S++) \\((\\S+)\\)");
    private static final Pattern FILE = Pattern.compile("# file: (\\S++) \\((\\p{XDigit}{4})\\)");
    private static final Pattern REFUSAL = Pattern.compile("got (\\p{XDigit}{4})");
    private static final String FCP = "# RAW FCP Template:";

    private final ImageAssembler assembler = new ImageAssembler();
    private String listed = "";
    private String path = "";
    private String name = "";

    /** Null for a file that the card would not select. */
    private @Nullable FileEntry file;

    private ExportReader() {}

    static Image read(ImageText text) throws IOException {
        ExportReader reader = new ExportReader();
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (line.startsWith("#")) {
                reader.comment(line);
            } else if (!line.isEmpty()) {
                reader.command(ImageText.split(line));
            }
        }
        return reader.assembler.finish();
    }

    private void comment(String line) {
        Matcher directory = PATH.matcher(line);
        Matcher named = FILE.matcher(line);
        if (directory.matches()) {
            assembler.endFile();
            file = null;
            name = directory.group(1).substring(directory.group(1).lastIndexOf('/') + 1);
            listed = directory.group(2);
            path = listed;
        } else if (named.matches() && !name.equals(named.group(1))) {
            // The directory line named the parent, not the file itself.
            name = named.group(1);
            path = listed + "/" + named.group(2);
        } else if (line.startsWith(FCP)) {
            String hex = line.substring(FCP.length()).strip();
            file = hex.isEmpty() || hex.equals("None") ? null : assembler.begin(path, name, Bytes.hex(hex));
        } else if (line.startsWith("# bad file:") && file != null) {
            Matcher refusal = REFUSAL.matcher(line);
            file.refuse(refusal.find() ? ImageText.statusWord(refusal.group(1)) : FsdumpReader.UNKNOWN_REFUSAL);
        }
    }

    private void command(String[] words) {
        String[] arguments = ImageText.split(words[1]);
        switch (words[0]) {
            case "update_binary" -> file().data(Bytes.hex(words[1]));
            case "update_record" -> {
                file().expectRecord(ImageText.number("A record number", arguments[0], 0xFF));
                file().record(Bytes.hex(arguments[1]));
            }
            case "set_data" -> {
                byte[] tag = Bytes.hex(arguments[0].replace("0x", ""));
                Require.range("The number of bytes in a tag", tag.length, 1, 3);
                assembler.reserve(arguments[1].length() / 2);
                file().object((int) Bytes.number(tag), Bytes.hex(arguments[1]));
            }
            case "update_binary_decoded", "update_record_decoded" ->
                throw new IllegalArgumentException("the content is decoded; run pySim's export without --json");
            default -> {
                if (!List.of("select", "delete_all").contains(words[0]) && !words[0].startsWith("aram_")) {
                    throw new IllegalArgumentException(
                            ImageText.excerpt(words[0]) + " is not a command of a pySim export");
                }
            }
        }
    }

    private FileEntry file() {
        if (file == null) {
            throw new IllegalArgumentException("content comes with no \"RAW FCP Template\" before it");
        }
        return file;
    }
}
