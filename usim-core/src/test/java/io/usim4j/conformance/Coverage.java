package io.usim4j.conformance;

import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That a test method runs a case of TS 31.121, as its {@link Clause} says. */
record Coverage(String clause, Method test, String omits) {
    /** What the test classes of this package claim. */
    static List<Coverage> all() throws IOException, ClassNotFoundException {
        Path sources = Prerequisites.projectRoot().resolve("usim-core/src/test/java/io/usim4j/conformance");
        List<Coverage> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith("Test.java")) {
                    collect(Class.forName(Coverage.class.getPackageName() + "." + name.replace(".java", "")), all);
                }
            }
        }
        return all;
    }

    private static void collect(Class<?> type, List<Coverage> all) {
        for (Method test : type.getDeclaredMethods()) {
            Clause claim = test.getAnnotation(Clause.class);
            if (claim != null) {
                (claim.value().length > 0 ? Stream.of(claim.value()) : firstColumn(test))
                        .flatMap(cell -> Stream.of(cell.strip().split(" +")))
                        .forEach(clause -> all.add(new Coverage(clause, test, claim.omits())));
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            collect(nested, all);
        }
    }

    private static Stream<String> firstColumn(Method test) {
        ValueSource values = test.getAnnotation(ValueSource.class);
        if (values != null) {
            return Stream.of(values.strings());
        }
        CsvSource table = test.getAnnotation(CsvSource.class);
        if (table == null) {
            throw new IllegalStateException(test + " names no clause, and has no rows that could");
        }
        return Stream.concat(Stream.of(table.value()), table.textBlock().lines())
                .filter(row -> !row.isBlank() && !row.strip().startsWith("#"))
                .skip(table.useHeadersInDisplayName() ? 1 : 0)
                .map(row -> row.split("[,|;]", -1)[0]);
    }
}
