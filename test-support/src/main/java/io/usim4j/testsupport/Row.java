package io.usim4j.testsupport;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One row of a tab-separated table with a header. */
public record Row(Map<String, String> cells) {
    /** Splits a table into its rows. */
    public static List<Row> parse(String table) {
        List<String> lines = table.lines().filter(line -> !line.isEmpty()).toList();
        String[] header = lines.get(0).split("\t", -1);
        return lines.stream().skip(1).map(line -> of(header, line)).toList();
    }

    private static Row of(String[] header, String line) {
        String[] values = line.split("\t", -1);
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
            cells.put(header[i], i < values.length && !values[i].equals("-") ? values[i] : "");
        }
        return new Row(cells);
    }

    /** The cell as text; "-" is empty. */
    public String text(String column) {
        String cell = cells.get(column);
        if (cell == null) {
            throw new IllegalArgumentException("No column " + column + " among " + cells.keySet());
        }
        return cell;
    }

    /** The cell read as hex. */
    public byte[] bytes(String column) {
        return HexFormat.of().parseHex(text(column));
    }

    @Override
    public String toString() {
        return String.join(" ", cells.values().stream().limit(2).toList());
    }
}
