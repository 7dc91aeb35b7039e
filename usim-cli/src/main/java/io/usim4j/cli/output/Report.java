package io.usim4j.cli.output;

import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Printable;
import io.usim4j.cli.shell.Shell;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a command found, both as JSON and as text for people. Nothing is printed until the command has ended. */
public final class Report {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Object json = fields;
    private int status;
    private @Nullable String error;

    /** A key of the JSON object, and a row of text unless the value is absent. */
    public Report field(String key, String label, @Nullable Object value) {
        put(key, value);
        return Json.plain(value) == null ? this : row(label, value);
    }

    /** A key of the JSON object alone; {@link Json} says what a value may be. */
    public Report put(String key, @Nullable Object value) {
        fields.put(key, value);
        return this;
    }

    /** The whole JSON value, such as an array, in place of the object. */
    public Report json(Object value) {
        json = value;
        return this;
    }

    /** For a result that is on standard output already. */
    Report printed() {
        json = null;
        return this;
    }

    /** A line of text alone. The cells of neighbouring rows line up, and control characters are escaped. */
    public Report row(@Nullable Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(Printable.line(cellText(cell)));
        }
        rows.add(row);
        return this;
    }

    /** Text of several lines, such as a server's document. Control characters are escaped, but for tabs. */
    public Report text(String lines) {
        Printable.lines(lines).lines().forEach(line -> rows.add(List.of(line)));
        return this;
    }

    /** A line on standard error, with or without {@code --json}. */
    public Report warn(String message) {
        warnings.add(message);
        return this;
    }

    /** Prints what there is, then this cause on standard error, and ends with one of {@link Failure}'s statuses. */
    public Report fail(int exitStatus, String message) {
        status = exitStatus;
        error = message;
        return this;
    }

    /** Prints it, and gives the exit status. */
    public int print(Root root) {
        Shell shell = root.shell();
        if (root.wantsJson()) {
            if (json != null) {
                shell.out().println(Json.text(json));
            }
        } else if (!root.files().takeStandardOutput()) {
            printRows(shell.out());
        } else if (!shell.out().checkError()) {
            printRows(shell.err());
        }
        shell.out().flush();
        warnings.forEach(shell::warn);
        if (error != null) {
            shell.error(error);
        }
        return status;
    }

    private static String cellText(@Nullable Object cell) {
        Object value = Json.plain(cell);
        if (value instanceof Boolean truth) {
            return truth ? "yes" : "no";
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Report::cellText).collect(Collectors.joining(", "));
        }
        return value == null ? "-" : value.toString();
    }

    /** A row of one cell or none is a heading or a gap, and ends a table. */
    private void printRows(PrintStream out) {
        int start = 0;
        while (start < rows.size()) {
            int end = start + 1;
            while (end < rows.size()
                    && rows.get(start).size() > 1
                    && rows.get(end).size() > 1) {
                end++;
            }
            printTable(out, rows.subList(start, end));
            start = end;
        }
    }

    private static void printTable(PrintStream out, List<List<String>> table) {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : table) {
            for (int column = 0; column < row.size() - 1; column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).length()));
            }
        }
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell)
                        .append(column == row.size() - 1 ? "" : " ".repeat(widths.get(column) - cell.length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
