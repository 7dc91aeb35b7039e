package io.usim4j.cli.values;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON object of a value, which also knows what of it people want to see. */
final class Fields extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> all = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> forPeople = new LinkedHashMap<>();

    /** A quiet key tells people nothing. */
    void add(String key, @Nullable Object json, boolean isQuiet) {
        all.put(key, json);
        if (!isQuiet) {
            forPeople.put(key, json);
        }
    }

    /** The keys to show in text, which may have other content there. */
    Map<String, @Nullable Object> forPeople() {
        return forPeople;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return Collections.unmodifiableMap(all).entrySet();
    }
}
