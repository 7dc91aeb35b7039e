package io.usim4j.testkit.internal.image;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.FcpReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what pySim-shell's {@code fsdump} writes. It is the only class that loads Gson. */
final class FsdumpReader {
    /** Stands for a failed read whose status word pySim did not record. */
    static final int UNKNOWN_REFUSAL = 0x6F00;

    private static final Pattern LINE = Pattern.compile(" at line (\\d+)");
    private static final int MAX_PARTS = 4096;

    private final JsonReader json;
    private final ImageAssembler assembler = new ImageAssembler();

    /** The path of identifiers for each path of names. */
    private final Map<String, String> paths = new HashMap<>();

    FsdumpReader(ImageText text) {
        json = new JsonReader(text);
        // Otherwise a string could span lines, and so grow past the limit on a line.
        json.setStrictness(Strictness.STRICT);
    }

    Image read() throws IOException {
        try {
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (key.equals("files")) {
                    files();
                } else if (key.equals("atr") && json.peek() == JsonToken.STRING) {
                    assembler.atr(Bytes.hex(json.nextString()));
                } else {
                    json.skipValue();
                }
            }
            json.endObject();
            return assembler.finish();
        } catch (MalformedJsonException | EOFException | IllegalStateException e) {
            throw new IllegalArgumentException("the JSON is damaged, cut short, or not a pySim fsdump", e);
        }
    }

    /** The line that the parser has reached, which Gson tells only in words. */
    int line() {
        Matcher matcher = LINE.matcher(json.toString());
        return matcher.find() ? Integer.parseInt(matcher.group(1)) : 0;
    }

    private void files() throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            file(json.nextName());
        }
        json.endObject();
    }

    /** The members may come in any order, so the content waits until the FCP is known. */
    private void file(String names) throws IOException {
        String fcp = "";
        List<Consumer<FileEntry>> content = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            Require.range("The number of records or objects", content.size(), 0, MAX_PARTS);
            switch (json.peek() == JsonToken.NULL ? "" : key) {
                case "fcp_raw" -> fcp = json.nextString();
                case "body" -> body(content);
                case "error" -> {
                    int statusWord = refusal();
                    content.add(entry -> entry.refuse(statusWord));
                }
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (!fcp.isEmpty()) {
            FileEntry entry = begin(names, Bytes.hex(fcp));
            content.forEach(part -> part.accept(entry));
            entry.end();
        }
    }

    private FileEntry begin(String names, byte[] fcp) {
        assembler.reserve(2 * names.length());
        int slash = names.lastIndexOf('/');
        String parent = slash < 0 ? "" : paths.get(names.substring(0, slash));
        if (parent == null) {
            throw new IllegalArgumentException(
                    "the directory of " + ImageText.excerpt(names) + " does not come before it");
        }
        String path = (slash < 0 ? "" : parent + "/") + new FcpReader(fcp).step();
        paths.put(names, path);
        return assembler.begin(path, names.substring(slash + 1), fcp);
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
        byte[] bytes = Bytes.hex(json.nextString());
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
