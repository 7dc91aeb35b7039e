package io.usim4j.conformance;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.annotation.Testable;

/** Keeps docs/conformance.md true. */
class CoverageTest {
    private static final String GENERATED = "<!-- CoverageTest writes the rest of this page. -->\n";

    private final List<Row> cases = Vectors.rows("ts31121-cases");
    private final List<Coverage> claims;

    CoverageTest() throws Exception {
        claims = Coverage.all();
    }

    @Test
    void everyClaimIsOfACaseByATestThatRuns() {
        List<String> open = cases.stream()
                .filter(row -> row.text("why_not").isEmpty())
                .map(row -> row.text("clause"))
                .toList();

        assertThat(claims).isNotEmpty().allSatisfy(claim -> {
            assertThat(claim.clause()).as("%s", claim.test()).isIn(open);
            assertThat(isAnnotated(claim.test(), Testable.class)).isTrue();
            assertThat(isAnnotated(claim.test(), Disabled.class)).isFalse();
            assertThat(isAnnotated(claim.test().getDeclaringClass(), Disabled.class))
                    .isFalse();
        });
    }

    @Test
    void thePageSaysWhatIsRunAndWhatIsNot() throws Exception {
        Path page = Prerequisites.projectRoot().resolve("docs/conformance.md");
        String text = Files.readString(page);
        assertThat(text).contains(GENERATED).contains("no certification");
        String expected = text.substring(0, text.indexOf(GENERATED)) + GENERATED + summary() + gaps();
        if (Boolean.getBoolean("usim4j.update")) {
            Files.writeString(page, expected);
        }

        assertThat(page).as("Run mvn verify -Dusim4j.update").hasContent(expected);
    }

    private String summary() {
        StringBuilder table = new StringBuilder("""

                ## What is run

                | Group | Cases | Run | Partly run | Not run | Test classes |
                |---|--:|--:|--:|--:|---|
                """);
        cases.stream()
                .collect(groupingBy(row -> row.text("group"), LinkedHashMap::new, toList()))
                .forEach((group, rows) -> table.append(line(group, rows, classes(rows))));
        return table.append(line("**All**", cases, "")).toString();
    }

    private String line(String group, List<Row> rows, String classes) {
        long none = rows.stream().filter(row -> claims(row).isEmpty()).count();
        long whole = rows.stream().filter(row -> gap(row).isEmpty()).count();
        return "| %s | %d | %d | %d | %d | %s |\n"
                .formatted(group, rows.size(), whole, rows.size() - whole - none, none, classes);
    }

    private String classes(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> claims(row).stream())
                .map(claim ->
                        "`" + claim.test().getDeclaringClass().getNestHost().getSimpleName() + "`")
                .distinct()
                .sorted()
                .collect(joining(", "));
    }

    private String gaps() {
        Map<String, List<Row>> byReason = cases.stream()
                .filter(row -> !gap(row).isEmpty())
                .collect(groupingBy(this::gap, LinkedHashMap::new, toList()));
        StringBuilder table = new StringBuilder("""

                ## What is not

                | Cases | Why |
                |---|---|
                """);
        byReason.forEach((reason, rows) -> table.append("| %s | %s |\n"
                .formatted(
                        rows.stream()
                                .map(row -> row.text("clause") + " " + row.text("title"))
                                .collect(joining("; ")),
                        reason)));
        return table.toString();
    }

    /** Why a case is not run in full, or nothing if it is. */
    private String gap(Row row) {
        if (claims(row).isEmpty()) {
            return row.text("why_not").isEmpty() ? "No test has been written." : row.text("why_not");
        }
        String omitted = claims(row).stream()
                .map(Coverage::omits)
                .filter(sentence -> !sentence.isEmpty())
                .distinct()
                .sorted()
                .collect(joining(" "));
        return omitted.isEmpty() ? "" : "Partly run. " + omitted;
    }

    private List<Coverage> claims(Row row) {
        return claims.stream()
                .filter(claim -> claim.clause().equals(row.text("clause")))
                .toList();
    }
}
