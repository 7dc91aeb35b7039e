package io.usim4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.testsupport.Page;
import io.usim4j.testsupport.Prerequisites;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java compiles and prints what the page shows, and its links lead somewhere. */
class DocumentationTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    /** What a snippet that is not run may use without declaring it. */
    private static final String CONTEXT = """
            Usim usim; Transport transport; SoftwareCard card; Bsf bsf; KeyCenter keyCenter; URI url;
            char[] pin; Bytes rand, autn, pdu, imei; List<String> wwwAuthenticate;
            """;

    private static final List<String> IMPLIED = List.of(
            "java.io",
            "java.net",
            "java.nio.file",
            "java.time",
            "java.util",
            "org.junit.jupiter.api",
            "org.junit.jupiter.api.extension",
            "static org.assertj.core.api.Assertions",
            "static org.junit.jupiter.api.Assertions");

    /** A Java block, which is run if a text block with its output comes next. */
    private record Snippet(String name, Page page, String code, Optional<String> output) {
        /** A snippet is statements, unless it begins with an annotation or a class. */
        String source(String imports) {
            String own = code.lines().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
            String body = code.replaceAll("(?m)^import .*", "").stripLeading();
            String members = output.isPresent()
                    ? "public static void run() throws Exception {\n" + body + "}"
                    : body.matches("(?s)(@|class ).*")
                            ? body
                            : CONTEXT + "void run() throws Exception {\n" + body + "}";
            return own + imports + "public class " + name + " {\n" + members + "}\n";
        }
    }

    private static List<Snippet> snippets() {
        List<Snippet> snippets = new ArrayList<>();
        for (Page page : Page.all()) {
            List<Page.Block> blocks = page.blocks();
            for (int i = 0; i < blocks.size(); i++) {
                if (blocks.get(i).language().equals("java")) {
                    Optional<String> output = blocks.stream()
                            .skip(i + 1L)
                            .findFirst()
                            .filter(next -> next.language().equals("text"))
                            .map(Page.Block::text);
                    String name = page.toString().replaceAll("\\W", "_") + "_block" + (i + 1);
                    snippets.add(new Snippet(name, page, blocks.get(i).text(), output));
                }
            }
        }
        return snippets;
    }

    /** The library's types are imported one by one, so two with the same name fail the build. */
    private static String imports() throws Exception {
        StringBuilder imports = new StringBuilder();
        IMPLIED.forEach(name -> imports.append("import ").append(name).append(".*; "));
        for (String module : ApiListing.MODULES.keySet()) {
            ApiListing.exportedTypes(module).stream()
                    .filter(type -> Modifier.isPublic(type.getModifiers()) && type.getEnclosingClass() == null)
                    .forEach(type ->
                            imports.append("import ").append(type.getName()).append("; "));
        }
        return imports.append('\n').toString();
    }

    @TestFactory
    Stream<DynamicTest> snippetsCompileAndPrintWhatIsShown(@TempDir Path directory) throws Exception {
        List<Snippet> snippets = snippets();
        String imports = imports();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        for (Snippet snippet : snippets) {
            arguments.add(Files.writeString(directory.resolve(snippet.name() + ".java"), snippet.source(imports))
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));

        assertThat(status)
                .as(errors.toString(UTF_8).replaceAll("(?m)^import .{200,}", ""))
                .isZero();
        return snippets.stream()
                .filter(snippet -> snippet.output().isPresent())
                .map(snippet -> DynamicTest.dynamicTest(
                        snippet.name(),
                        () -> snippet.page()
                                .assertShows(snippet.code(), snippet.output().get(), run(directory, snippet.name()))));
    }

    private static String run(Path directory, String name) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        URL[] path = {directory.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, DocumentationTest.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass(name).getMethod("run").invoke(null);
        } finally {
            System.setOut(original);
        }
        return printed.toString(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("io.usim4j.testsupport.Page#all")
    void linksLeadSomewhereAndTheReadmeLeadsHere(Page page) throws IOException {
        for (MatchResult link : LINK.matcher(page.text()).results().toList()) {
            Path target = link.group(1).isEmpty() ? page.path() : page.path().resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(anchors(Files.readString(target))).as(link.group()).contains(link.group(2));
            }
        }
        if (!page.path().endsWith("README.md")) {
            assertThat(Prerequisites.projectRoot().resolve("README.md"))
                    .content()
                    .contains(page + ")");
        }
    }

    private static Stream<String> anchors(String text) {
        return HEADING.matcher(text)
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'));
    }
}
