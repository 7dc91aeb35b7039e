package io.usim4j.conformance;

import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.util.HexFormat;
import java.util.List;

/** The file contents that TS 31.121 prints, from vectors/ts31121-files.tsv. */
final class Ts31121 {
    private static final List<Row> FILES = Vectors.rows("ts31121-files");

    private Ts31121() {}

    /** What a clause such as "7.1.1.5" gives for a file such as "EF_FPLMN": its first record, if it has several. */
    static String hex(String clause, String file) {
        return records(clause, file)[0];
    }

    /** As {@link #hex}, to compare with what the card holds. */
    static byte[] bytes(String clause, String file) {
        return HexFormat.of().parseHex(hex(clause, file));
    }

    /** Each record that the table has for this clause and file. It does not have every record of the specification. */
    static String[] records(String clause, String file) {
        String[] records = FILES.stream()
                .filter(row ->
                        row.text("clause").equals(clause) && row.text("file").equals(file))
                .map(row -> row.text("hex"))
                .toArray(String[]::new);
        if (records.length == 0) {
            throw new IllegalArgumentException("The table has no " + file + " under " + clause);
        }
        return records;
    }
}
