package io.usim4j.network;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Searches a name for a POSIX extended regular expression (IEEE 1003.1 chapter 9), ignoring case. The expression comes
 * from a card, and one for {@code java.util.regex} could take for ever, so each part is instead turned into the spans of
 * the name that it matches. That takes polynomial time whatever the expression.
 */
final class PosixPattern {
    /** The longest name that DNS has, the longest expression that a rule can hold, and the largest count in braces. */
    private static final int MOST = 255;

    private static final Map<String, String> CLASSES = Map.of(
            "alpha",
            "az",
            "lower",
            "az",
            "upper",
            "az",
            "digit",
            "09",
            "alnum",
            "az09",
            "xdigit",
            "af09",
            "punct",
            "!/:@[`{~",
            "graph",
            "!~",
            "print",
            " ~",
            "space",
            "\t\r  ");

    private final String expression;
    private final String name;
    private int at;

    private PosixPattern(String expression, String name) {
        this.expression = expression.toLowerCase(Locale.ROOT);
        this.name = name.toLowerCase(Locale.ROOT);
    }

    /** Whether a part of the name matches, as with regexec. An expression that is not valid matches nothing. */
    static boolean isFound(String expression, String name) {
        if (expression.length() > MOST || name.length() > MOST) {
            return false;
        }
        PosixPattern pattern = new PosixPattern(expression, name);
        try {
            BitSet[] spans = pattern.alternatives();
            return pattern.at == pattern.expression.length() && Stream.of(spans).anyMatch(ends -> !ends.isEmpty());
        } catch (IllegalArgumentException invalid) {
            return false;
        }
    }

    /** For each place in the name, the places at which a match that starts there can end. */
    private BitSet[] alternatives() {
        BitSet[] spans = branch();
        while (take("|")) {
            spans = either(spans, branch());
        }
        return spans;
    }

    private BitSet[] branch() {
        BitSet[] spans = empty();
        while (at < expression.length() && "|)".indexOf(expression.charAt(at)) < 0) {
            spans = then(spans, repeated(atom()));
        }
        return spans;
    }

    private BitSet[] atom() {
        char c = next();
        return switch (c) {
            case '(' -> {
                BitSet[] inside = alternatives();
                require(take(")"));
                yield inside;
            }
            case '[' -> bracket();
            case '^' -> spans(0, start -> start == 0);
            case '$' -> spans(0, start -> start == name.length());
            case '.' -> spans(1, start -> true);
            default -> {
                require("*+?{".indexOf(c) < 0);
                char literal = c == '\\' ? next() : c;
                yield spans(1, start -> name.charAt(start) == literal);
            }
        };
    }

    private BitSet[] bracket() {
        boolean negated = take("^");
        BitSet members = new BitSet();
        do {
            String ranges;
            if (take("[:")) {
                int end = expression.indexOf(":]", at);
                ranges = end < 0 ? "" : CLASSES.getOrDefault(expression.substring(at, end), "");
                at = end + 2;
            } else {
                char first = next();
                ranges = "" + first + (!expression.startsWith("-]", at) && take("-") ? next() : first);
            }
            require(!ranges.isEmpty() && ranges.charAt(0) <= ranges.charAt(1));
            for (int i = 0; i < ranges.length(); i += 2) {
                members.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
            }
        } while (!take("]"));
        return spans(1, start -> members.get(name.charAt(start)) != negated);
    }

    private BitSet[] repeated(BitSet[] atom) {
        if (take("{")) {
            int least = count();
            int most = !take(",") ? least : expression.startsWith("}", at) ? MOST : count();
            require(take("}") && least <= most);
            return repeated(between(atom, least, most));
        } else if (take("?")) {
            return repeated(between(atom, 0, 1));
        } else if (take("*")) {
            return repeated(between(atom, 0, MOST));
        }
        return take("+") ? repeated(between(atom, 1, MOST)) : atom;
    }

    private int count() {
        int start = at;
        while (at < expression.length() && Character.isDigit(expression.charAt(at))) {
            at++;
        }
        int count = Integer.parseInt(expression.substring(start, at));
        require(count <= MOST);
        return count;
    }

    private BitSet[] between(BitSet[] atom, int least, int most) {
        return then(power(atom, least), power(either(atom, empty()), most - least));
    }

    private BitSet[] power(BitSet[] spans, int times) {
        if (times == 0) {
            return empty();
        }
        BitSet[] half = power(spans, times / 2);
        return times % 2 == 0 ? then(half, half) : then(then(half, half), spans);
    }

    private BitSet[] empty() {
        return spans(0, start -> true);
    }

    private BitSet[] spans(int length, IntPredicate matches) {
        BitSet[] spans = new BitSet[name.length() + 1];
        for (int start = 0; start < spans.length; start++) {
            spans[start] = new BitSet();
            spans[start].set(start + length, start + length < spans.length && matches.test(start));
        }
        return spans;
    }

    private static BitSet[] then(BitSet[] first, BitSet[] second) {
        BitSet[] spans = new BitSet[first.length];
        for (int start = 0; start < spans.length; start++) {
            spans[start] = new BitSet();
            for (int end = first[start].nextSetBit(0); end >= 0; end = first[start].nextSetBit(end + 1)) {
                spans[start].or(second[end]);
            }
        }
        return spans;
    }

    private static BitSet[] either(BitSet[] one, BitSet[] other) {
        BitSet[] spans = new BitSet[one.length];
        for (int start = 0; start < spans.length; start++) {
            spans[start] = (BitSet) one[start].clone();
            spans[start].or(other[start]);
        }
        return spans;
    }

    private boolean take(String text) {
        boolean found = expression.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }

    private char next() {
        require(at < expression.length());
        return expression.charAt(at++);
    }

    private static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("Not an extended regular expression");
        }
    }
}
