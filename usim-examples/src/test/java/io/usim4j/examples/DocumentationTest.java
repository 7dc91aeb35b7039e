package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Prerequisites;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README's and the manual's Java compiles, and their links lead somewhere. */
class DocumentationTest {
    private static final Path ROOT = Prerequisites.projectRoot();
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^```java\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    /** What a snippet may use without declaring it. */
    private static final String CONTEXT = """
            Usim usim; Transport transport; SoftwareCard card; Bsf bsf; KeyCenter keyCenter; URI url;
            char[] pin; Bytes rand, autn, pdu, imei; List<String> wwwAuthenticate;
            """;

    private static final String IMPORTS = Stream.of(
                    "java.io",
                    "java.net",
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "org.junit.jupiter.api",
                    "org.junit.jupiter.api.extension",
                    "static org.assertj.core.api.Assertions",
                    "static org.junit.jupiter.api.Assertions")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList();
        }
    }

    private static String ownImports() throws IOException {
        StringBuilder imports = new StringBuilder();
        try (Stream<Path> listings = Files.list(ROOT.resolve("api"))) {
            for (Path listing : listings.toList()) {
                Pattern.compile("(?m)^(?=\\w)[a-z ]+ (io\\.usim4j[a-z.]*\\.[A-Z]\\w+)(?![\\w$])")
                        .matcher(Files.readString(listing))
                        .results()
                        .forEach(type ->
                                imports.append("import ").append(type.group(1)).append(";\n"));
            }
        }
        return imports.toString();
    }

    /** A snippet is statements, unless it begins with an annotation or a class. */
    private static String unit(String snippet, int number) {
        return snippet.matches("(?s)(@|class ).*")
                ? "class Snippet" + number + " {\n" + snippet + "}\n"
                : "class Snippet" + number + " {\n" + CONTEXT + "void run() throws Exception {\n" + snippet + "}}\n";
    }

    @Test
    void snippetsCompile(@TempDir Path directory) throws IOException {
        StringBuilder source = new StringBuilder(IMPORTS + ownImports());
        int count = 0;
        for (Path page : pages()) {
            for (Matcher snippet = SNIPPET.matcher(Files.readString(page)); snippet.find(); count++) {
                source.append(
                        unit(snippet.group(1).replaceAll("(?m)^import .*", "").stripLeading(), count));
            }
        }
        Path file = Files.writeString(directory.resolve("Snippets.java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());

        assertThat(count).isGreaterThan(10);
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhereAndTheReadmeLeadsHere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results())
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(link.group(1))).exists());
        if (!page.endsWith("README.md")) {
            assertThat(ROOT.resolve("README.md")).content().contains("(docs/" + page.getFileName() + ")");
        }
    }
}
