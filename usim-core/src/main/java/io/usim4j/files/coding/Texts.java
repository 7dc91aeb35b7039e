package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Text, names and addresses as bytes. What would be lost either way is refused. */
final class Texts {
    private static final int GROUPS = 8;

    private Texts() {}

    static String fromUtf8(Bytes bytes) {
        String text = new String(bytes.toArray(), StandardCharsets.UTF_8);
        if (!Bytes.ofUtf8(text).equals(bytes)) {
            throw new IllegalArgumentException("the text is not UTF-8");
        }
        return text;
    }

    static Bytes toUtf8(String text) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("the text has half of a surrogate pair");
        }
        return Bytes.ofUtf8(text);
    }

    static String fromLabels(List<String> labels) {
        for (String label : labels) {
            if (label.isEmpty() || label.indexOf('.') >= 0) {
                throw new IllegalArgumentException("a label of the name is empty or has a dot in it");
            }
        }
        return String.join(".", labels);
    }

    static List<String> toLabels(String name) {
        List<String> labels = name.isEmpty() ? List.of() : List.of(name.split("\\.", -1));
        fromLabels(labels);
        return labels;
    }

    static String fromIpv4(Bytes address) {
        return address.get(0) + "." + address.get(1) + "." + address.get(2) + "." + address.get(3);
    }

    static Bytes toIpv4(String text) {
        if (!text.matches("((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(\\.(?!$)|$)){4}")) {
            throw new IllegalArgumentException(text + " is not an IPv4 address");
        }
        return Bytes.of(
                Stream.of(text.split("\\.", -1)).mapToInt(Integer::parseInt).toArray());
    }

    static String fromIpv6(Bytes address) {
        List<String> groups = new ArrayList<>();
        int longest = 1;
        int longestEnd = 0;
        for (int at = 0, zeros = 0; at < address.length(); at += 2) {
            int group = address.get(at) << 8 | address.get(at + 1);
            groups.add(Integer.toHexString(group));
            zeros = group == 0 ? zeros + 1 : 0;
            if (zeros > longest) {
                longest = zeros;
                longestEnd = groups.size();
            }
        }
        return longestEnd == 0
                ? String.join(":", groups)
                : String.join(":", groups.subList(0, longestEnd - longest)) + "::"
                        + String.join(":", groups.subList(longestEnd, groups.size()));
    }

    static Bytes toIpv6(String text) {
        String[] halves = text.split("::", -1);
        Bytes head = groups(halves[0], text);
        Bytes tail = halves.length > 1 ? groups(halves[1], text) : Bytes.EMPTY;
        int zeros = 2 * GROUPS - head.length() - tail.length();
        if (halves.length > 2 || (halves.length == 1 ? zeros != 0 : zeros <= 0)) {
            throw new IllegalArgumentException(text + " is not an IPv6 address");
        }
        return Bytes.concat(head, Bytes.filled(zeros, 0), tail);
    }

    private static Bytes groups(String half, String text) {
        List<Bytes> groups = new ArrayList<>();
        for (String group : half.isEmpty() ? new String[0] : half.split(":", -1)) {
            if (group.indexOf('.') >= 0 && text.endsWith(":" + group)) {
                groups.add(toIpv4(group));
            } else if (group.matches("[0-9A-Fa-f]{1,4}")) {
                groups.add(Bytes.ofNumber(Integer.parseInt(group, 16), 2));
            } else {
                throw new IllegalArgumentException(text + " is not an IPv6 address");
            }
        }
        return Bytes.concat(groups);
    }
}
