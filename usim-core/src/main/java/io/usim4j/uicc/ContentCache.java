package io.usim4j.uicc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers what a procedure has worked out from files, for as long as it is sure to hold: until one of those files is
 * written, the link fails, the application is refreshed or, on a shared card, the outermost procedure ends.
 *
 * <p>It is one of the library's internals, which only the deprecated {@code Application.cache()} gives out.
 */
public final class ContentCache {
    private final Application application;

    /** By scope and type. A record as the key would cost a short program a tenth of its start-up, to link its equals. */
    private final Map<List<Object>, Object> values = new HashMap<>();

    ContentCache(Application application) {
        this.application = application;
    }

    /** The remembered value of this type that comes from this file or directory, loaded if there is none. */
    public <T> T get(FilePath scope, Class<T> type, Supplier<? extends T> loader) {
        return application.procedure(() -> {
            List<Object> key = List.of(scope, type);
            Object value = values.get(key);
            if (value == null) {
                value = loader.get();
                values.put(key, value);
            }
            return type.cast(value);
        });
    }

    /** Remembers a value. Call it after the writes that it reflects, in the same procedure. */
    public <T> void put(FilePath scope, Class<T> type, T value) {
        application.procedure(() -> values.put(List.of(scope, type), value));
    }

    void drop(FilePath written) {
        values.keySet().removeIf(key -> written.startsWith((FilePath) key.get(0)));
    }

    void clear() {
        values.clear();
    }
}
