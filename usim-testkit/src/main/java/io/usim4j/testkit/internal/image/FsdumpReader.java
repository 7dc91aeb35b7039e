package io.usim4j.testkit.internal.image;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.FcpReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads what pySim-shell's {@code fsdump} writes. It is the only class that loads Gson. */
final class FsdumpReader {
    /** Stands for a failed read whose status word pySim did not record. */
    static final int UNKNOWN_REFUSAL = 0x6F00;

    /** The directories that may stand above a part of a card that was dumped alone (TS 31.102 4.7, TS 51.011 10.7). */
    private static final Map<String, String> DIRECTORIES = Map.ofEntries(
            Map.entry("MF", "3F00"),
            Map.entry("ADF.USIM", "A0000000871002"),
            Map.entry("ADF.ISIM", "A0000000871004"),
            Map.entry("DF.TELECOM", "7F10"),
            Map.entry("DF.GSM", "7F20"),
            Map.entry("DF.PHONEBOOK", "5F3A"),
            Map.entry("DF.GSM-ACCESS", "5F3B"),
            Map.entry("DF.MULTIMEDIA", "5F3B"),
            Map.entry("DF.MCS", "5F3D"),
            Map.entry("DF.V2X", "5F3E"),
            Map.entry("DF.WLAN", "5F40"),
            Map.entry("DF.HNB", "5F50"),
            Map.entry("DF.ProSe", "5F90"),
            Map.entry("DF.5GS", "5FC0"),
            Map.entry("DF.SAIP", "5FD0"),
            Map.entry("DF.SNPN", "5FE0"),
            Map.entry("DF.5G_ProSe", "5FF0"));

    private static final int MAX_PARTS = 4096;
    private static final int MAX_PATH = 512;

    /** A file waits until all are read, since the members of a JSON object may come in any order. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Dumped(String names, int line, byte[] fcp, List<Consumer<FileEntry>> content) {
        int depth() {
            return names.split("/", -1).length;
        }
    }

    private final ImageText text;
    private final JsonReader json;
    private final ImageAssembler assembler = new ImageAssembler();
    private final List<Dumped> dumped = new ArrayList<>();

    /** The path of identifiers for each path of names. */
    private final Map<String, String> paths = new HashMap<>();

    FsdumpReader(ImageText text) {
        this.text = text;
        json = new JsonReader(text);
        // Otherwise a string could span lines, and so grow past the limit on a line.
        json.setStrictness(Strictness.STRICT);
    }

    /** Reads one JSON object. Empty if that is something else, such as pySim's answer to {@code select}. */
    Optional<Image> read() throws IOException {
        boolean hasFiles = false;
        try {
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (key.equals("files")) {
                    hasFiles = true;
                    files();
                } else if (key.equals("atr") && json.peek() == JsonToken.STRING) {
                    assembler.atr(ImageText.hex(json.nextString()));
                } else {
                    json.skipValue();
                }
            }
            json.endObject();
        } catch (MalformedJsonException | EOFException | IllegalStateException e) {
            throw new IllegalArgumentException("the JSON is damaged, cut short, or not a pySim fsdump", e);
        }
        return hasFiles ? Optional.of(assemble()) : Optional.empty();
    }

    private void files() throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            file(json.nextName());
        }
        json.endObject();
    }

    private void file(String names) throws IOException {
        int line = text.line();
        Require.range("The length of a path", names.length(), 1, MAX_PATH);
        byte[] fcp = {};
        boolean hasBody = false;
        List<Consumer<FileEntry>> content = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            Require.range("The number of records or objects", content.size(), 0, MAX_PARTS);
            switch (json.peek() == JsonToken.NULL ? "" : key) {
                case "fcp_raw" -> fcp = hex();
                case "body" -> {
                    hasBody = true;
                    body(content);
                }
                case "error" -> {
                    int statusWord = refusal();
                    assembler.reserve(0);
                    content.add(entry -> entry.refuse(statusWord));
                }
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (fcp.length > 0) {
            assembler.reserve(2 * names.length());
            dumped.add(new Dumped(names, line, fcp, content));
        } else if (hasBody) {
            throw new IllegalArgumentException(ImageText.excerpt(names) + " has a \"body\" and no \"fcp_raw\"");
        }
    }

    private Image assemble() {
        dumped.sort(Comparator.comparingInt(Dumped::depth));
        for (Dumped file : dumped) {
            text.blame(file.line);
            ImageAssembler.requireUicc(file.fcp);
            String path = directoryOf(file.names) + new FcpReader(file.fcp).step();
            paths.put(file.names, path);
            FileEntry entry = assembler.begin(path, file.names.substring(file.names.lastIndexOf('/') + 1), file.fcp);
            file.content.forEach(part -> part.accept(entry));
            file.content.clear();
            entry.end();
        }
        return assembler.finish();
    }

    /** The identifiers of the directories above a file, each with a slash after it. */
    private String directoryOf(String names) {
        int slash = names.lastIndexOf('/');
        if (slash < 0) {
            return "";
        }
        String directory = names.substring(0, slash);
        if (paths.containsKey(directory)) {
            return paths.get(directory) + "/";
        }
        String step = DIRECTORIES.get(directory.substring(directory.lastIndexOf('/') + 1));
        if (step == null) {
            throw new IllegalArgumentException("the directory " + ImageText.excerpt(directory)
                    + " is not in the dump, and its identifier is not known; run fsdump from the MF");
        }
        return directoryOf(directory) + step + "/";
    }

    private void body(List<Consumer<FileEntry>> content) throws IOException {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext() && content.size() < MAX_PARTS) {
                byte[] record = hex();
                content.add(entry -> entry.record(record));
            }
            json.endArray();
        } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext() && content.size() < MAX_PARTS) {
                String key = json.nextName();
                requireRaw(key.matches("\\d+"));
                int tag = ImageText.number("A tag", key, Tlv.MAX_LENGTH);
                byte[] value = hex();
                content.add(entry -> entry.object(tag, value));
            }
            json.endObject();
        } else {
            byte[] bytes = hex();
            content.add(entry -> entry.data(bytes));
        }
    }

    private byte[] hex() throws IOException {
        requireRaw(json.peek() == JsonToken.STRING);
        byte[] bytes = ImageText.hex(json.nextString());
        assembler.reserve(bytes.length);
        return bytes;
    }

    private static void requireRaw(boolean raw) {
        if (!raw) {
            throw new IllegalArgumentException("the content is decoded; run pySim's fsdump without --json");
        }
    }

    private int refusal() throws IOException {
        int statusWord = UNKNOWN_REFUSAL;
        json.beginObject();
        while (json.hasNext()) {
            if (json.nextName().equals("sw_actual")) {
                statusWord = ImageText.statusWord(json.nextString());
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return statusWord;
    }
}
