package io.usim4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.usim4j.cli.shell.Shell;
import io.usim4j.testkit.SoftwareCard;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run of the command in this JVM, and what it printed. */
public record Run(int status, String out, String err) {
    /** With no environment and nobody to prompt. */
    public static Run usim(Object... arguments) {
        return with(Map.of(), List.of(), arguments);
    }

    /** With these environment variables, and these answers to prompts. */
    public static Run with(Map<String, String> environment, List<String> answers, Object... arguments) {
        Iterator<String> next = answers.iterator();
        return run(
                environment,
                () -> next.hasNext() ? next.next() : null,
                new byte[0],
                new ByteArrayOutputStream(),
                arguments);
    }

    /** With this on standard input. */
    public static Run fed(String input, Object... arguments) {
        return fed(Map.of(), input.getBytes(UTF_8), arguments);
    }

    /** With these environment variables, and these bytes on standard input. */
    public static Run fed(Map<String, String> environment, byte[] input, Object... arguments) {
        return run(environment, () -> null, input, new ByteArrayOutputStream(), arguments);
    }

    /** With a person who may do something else before each answer. */
    public static Run prompting(Supplier<String> person, Object... arguments) {
        return run(Map.of(), person, new byte[0], new ByteArrayOutputStream(), arguments);
    }

    /** With a standard output that takes nothing. */
    public static Run toFullDisk(Object... arguments) {
        return run(
                Map.of(),
                () -> null,
                new byte[0],
                new ByteArrayOutputStream() {
                    @Override
                    public void flush() throws IOException {
                        throw new IOException("No space left on device");
                    }
                },
                arguments);
    }

    private static Run run(
            Map<String, String> environment,
            Supplier<String> answers,
            byte[] input,
            ByteArrayOutputStream out,
            Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Shell shell = new FakeShell(
                new ByteArrayInputStream(input),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                environment,
                answers);
        int status = Cli.run(shell, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Saves a card as an image, and gives the value of --card for it. */
    public static String image(Path directory, SoftwareCard card) {
        Path file = directory.resolve("test.card");
        card.image().write(file);
        return "sim:" + file;
    }

    /** Standard output of a run that must have succeeded, as JSON. */
    public JsonElement json() {
        assertThat(status).as(err).isZero();
        return JsonParser.parseString(out);
    }

    /** As {@link #json()}, for an object. */
    public JsonObject object() {
        return json().getAsJsonObject();
    }

    /** One key of {@link #object()}. */
    public String string(String key) {
        return object().get(key).getAsString();
    }

    /** Checks that the run failed as designed: this status, and a line or two that hold these words. */
    public Run failsWith(int expected, String... words) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(err.lines()).hasSizeBetween(1, 2);
        return this;
    }

    private record FakeShell(
            InputStream in, PrintStream out, PrintStream err, Map<String, String> variables, Supplier<String> answers)
            implements Shell {
        @Override
        public Optional<String> variable(String name) {
            return Optional.ofNullable(variables.get(name));
        }

        @Override
        public Optional<char[]> prompt(String question) {
            return Optional.ofNullable(answers.get()).map(String::toCharArray);
        }

        @Override
        public boolean errIsTerminal() {
            return false;
        }
    }
}
