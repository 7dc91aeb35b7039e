package io.usim4j.cli.values;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.PcscfAddress;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The types whose JSON form is one string, which is their {@code toString}. They are those of this table, and any with
 * a static {@code parse} of text, such as a PLMN or a date.
 */
final class Words {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            String.class,
            text -> text,
            Bytes.class,
            Bytes::fromHex,
            Secret.class,
            Secret::fromHex,
            Imsi.class,
            text -> new Imsi(digits(text)),
            Iccid.class,
            text -> new Iccid(digits(text)),
            PcscfAddress.class,
            Words::address,
            Duration.class,
            Words::duration,
            ZoneOffset.class,
            text -> ZoneOffset.of(text.strip()));

    private static final ClassValue<Optional<Function<String, Object>>> KNOWN = new ClassValue<>() {
        @Override
        protected Optional<Function<String, Object>> computeValue(Class<?> type) {
            return Optional.ofNullable(PARSERS.get(type))
                    .or(() -> Stream.of(type.getMethods())
                            .filter(method -> isParser(method, type))
                            .findFirst()
                            .map(parse -> text -> Types.reflect(() -> parse.invoke(null, text.strip()))));
        }
    };

    private Words() {}

    static boolean isWord(Class<?> type) {
        return KNOWN.get(type).isPresent();
    }

    /** The value of the text, which is refused with whatever its type throws. */
    static Object parse(Class<?> type, String text) {
        return KNOWN.get(type).orElseThrow().apply(text);
    }

    /** The value that a word's own text stands for, which lacks whatever the text does not show. */
    static Optional<Object> reparsed(Object word) {
        try {
            return Optional.of(parse(word.getClass(), word.toString()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static boolean isParser(Method method, Class<?> type) {
        return method.getName().equals("parse")
                && Modifier.isStatic(method.getModifiers())
                && method.getReturnType() == type
                && method.getParameterCount() == 1
                && CharSequence.class.isAssignableFrom(method.getParameterTypes()[0]);
    }

    private static String digits(String grouped) {
        return grouped.replaceAll("[\\s\\h-]", "");
    }

    /** ISO 8601, as in PT1H30M, or as the text for people has it: 1h 30m. */
    private static Duration duration(String text) {
        String plain = text.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        try {
            return Duration.parse(plain.startsWith("P") ? plain : "PT" + plain);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("Not a duration, such as PT1H30M or 90s", e);
        }
    }

    private static PcscfAddress address(String typed) {
        String text = typed.strip();
        if (text.matches("[0-9.]+")) {
            return new PcscfAddress(PcscfAddress.IPV4, Codings.ipv4().encode(text));
        }
        return text.matches("[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,}")
                ? new PcscfAddress(PcscfAddress.IPV6, Codings.ipv6().encode(text))
                : PcscfAddress.ofName(text);
    }
}
