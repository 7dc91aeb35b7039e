package io.usim4j.cli.values;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON form of a value as text for people: in words, and without what is absent or says nothing. */
final class ValueText {
    /** Past this many characters, something with parts gets a line for each. */
    private static final int ONE_LINE = 90;

    private ValueText() {}

    static void print(Report report, String indent, @Nullable Object json) {
        if (json instanceof Map<?, ?> fields && isSet(json)) {
            shown(fields).forEach(field -> {
                if (isLong(field.getValue())) {
                    print(report.row(indent + words(field.getKey())), indent + "  ", field.getValue());
                } else {
                    report.row(indent + words(field.getKey()), line(field.getValue()));
                }
            });
        } else if (json instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
            for (int i = 0; i < items.size(); i++) {
                if (isLong(items.get(i))) {
                    print(report.row(indent + "entry " + (i + 1)), indent + "  ", items.get(i));
                } else {
                    report.row(indent + line(items.get(i)));
                }
            }
        } else {
            report.row(indent + line(json));
        }
    }

    static String line(@Nullable Object json) {
        return isSet(json) ? text(json) : "(none)";
    }

    private static boolean isLong(@Nullable Object json) {
        boolean hasParts = json instanceof Map
                || (json instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance));
        return hasParts && text(json).length() > ONE_LINE;
    }

    private static Stream<? extends Map.Entry<?, ?>> shown(Map<?, ?> fields) {
        return (fields instanceof Fields own ? own.forPeople() : fields)
                .entrySet().stream().filter(field -> isSet(field.getValue()));
    }

    private static boolean isSet(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            return shown(fields).findAny().isPresent();
        }
        return json instanceof List<?> items
                ? !items.isEmpty()
                : json != null && !json.toString().isEmpty();
    }

    private static String text(@Nullable Object json) {
        if (json instanceof Map<?, ?> fields) {
            return shown(fields)
                    .map(field -> words(field.getKey()) + " " + nested(field.getValue()))
                    .collect(Collectors.joining("; "));
        } else if (json instanceof List<?> items) {
            return items.stream().map(ValueText::nested).collect(Collectors.joining(", "));
        } else if (json instanceof Boolean truth) {
            return truth ? "yes" : "no";
        } else if (json instanceof Duration time) {
            return time.toString()
                    .substring("PT".length())
                    .replaceAll("(?<=[HM])(?=.)", " ")
                    .toLowerCase(Locale.ROOT);
        }
        return json == null ? "-" : json instanceof Enum<?> ? Json.word(json).replace('-', ' ') : json.toString();
    }

    private static String nested(@Nullable Object json) {
        return json instanceof Map ? "(" + text(json) + ")" : text(json);
    }

    static String words(Object key) {
        return key.toString().replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
