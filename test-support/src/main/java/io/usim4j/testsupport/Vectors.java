package io.usim4j.testsupport;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The tables in resources/vectors, whose SOURCES.md gives the origin of each. */
public final class Vectors {
    private Vectors() {}

    /** The rows of a table such as "milenage". */
    public static List<Row> rows(String name) {
        try (InputStream in = Vectors.class.getResourceAsStream("/vectors/" + name + ".tsv")) {
            if (in == null) {
                throw new IllegalArgumentException("No vectors named " + name);
            }
            return Row.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first row of a table that has this value in this column. */
    public static Row row(String name, String column, String value) {
        return rows(name).stream()
                .filter(row -> row.text(column).equals(value))
                .findFirst()
                .orElseThrow();
    }
}
