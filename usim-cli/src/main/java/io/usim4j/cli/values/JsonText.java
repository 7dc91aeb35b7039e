package io.usim4j.cli.values;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON that a user gives, strictly and within limits. */
public final class JsonText {
    /** The most bytes of a value. */
    public static final int LIMIT = 1 << 20;

    private static final int MOST_LEVELS = 32;
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

    private JsonText() {}

    static JsonElement parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement value = read(reader, 1);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("There is more after the value");
            }
            return value;
        } catch (IOException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new IllegalArgumentException(
                    "it is not JSON"
                            + (place.find() ? " near line " + place.group(1) + ", column " + place.group(2) : "")
                            + ". Keys and strings take straight double quotes, and a shell needs single quotes around the whole",
                    e);
        }
    }

    private static JsonElement read(JsonReader reader, int level) throws IOException {
        JsonToken token = reader.peek();
        if (level > MOST_LEVELS && (token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT)) {
            throw new IllegalArgumentException("it is nested deeper than the limit of " + MOST_LEVELS + " levels");
        }
        switch (token) {
            case BEGIN_ARRAY -> {
                JsonArray array = new JsonArray();
                for (reader.beginArray(); reader.hasNext(); ) {
                    array.add(read(reader, level + 1));
                }
                reader.endArray();
                return array;
            }
            case BEGIN_OBJECT -> {
                JsonObject object = new JsonObject();
                for (reader.beginObject(); reader.hasNext(); ) {
                    String key = reader.nextName();
                    if (object.has(key)) {
                        throw new IllegalArgumentException("the key " + key + " is there twice");
                    }
                    object.add(key, read(reader, level + 1));
                }
                reader.endObject();
                return object;
            }
            case NULL -> {
                reader.nextNull();
                return JsonNull.INSTANCE;
            }
            default -> {
                return switch (token) {
                    case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
                    case NUMBER -> new JsonPrimitive(new BigDecimal(reader.nextString()));
                    default -> new JsonPrimitive(reader.nextString());
                };
            }
        }
    }
}
