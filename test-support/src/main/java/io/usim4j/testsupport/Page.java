package io.usim4j.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** A page of the project's documentation. */
public record Page(Path path, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");

    /** A fenced block. */
    public record Block(String language, String text) {}

    /** Every page, or those whose name begins with the system property usim4j.page. */
    public static List<Page> all() {
        Path root = Prerequisites.projectRoot();
        try (Stream<Path> top = Files.list(root);
                Stream<Path> docs = Files.list(root.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(path -> path.toString().endsWith(".md"))
                    .filter(path -> path.getFileName().toString().startsWith(System.getProperty("usim4j.page", "")))
                    .sorted()
                    .map(Page::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Page read(Path path) {
        try {
            return new Page(path, Files.readString(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fenced blocks, in order. */
    public List<Block> blocks() {
        return FENCE.matcher(text)
                .results()
                .map(fence -> new Block(fence.group(1), fence.group(2)))
                .toList();
    }

    /** Fails unless the page shows this output. "..." stands for anything in a line, and alone for any lines. */
    public void assertShows(String source, String shown, String printed) {
        String pattern = shown.lines().map(Page::linePattern).collect(Collectors.joining());
        String lines = printed.lines().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
        Assertions.assertTrue(
                lines.matches(pattern),
                () -> this + " is wrong about\n" + source + "\nIt shows:\n" + shown + "The output is:\n" + printed);
    }

    private static String linePattern(String line) {
        return line.strip().equals("...")
                ? "(?s:.*\n)?"
                : Stream.of(line.stripTrailing().split("\\.\\.\\.", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "", "\n"));
    }

    @Override
    public String toString() {
        return String.valueOf(path.getFileName());
    }
}
