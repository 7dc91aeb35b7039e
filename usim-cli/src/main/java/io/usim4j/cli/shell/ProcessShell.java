package io.usim4j.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The standard streams, environment and terminal of this process. */
@SuppressWarnings(
        "SystemConsoleNull") // It is null without a terminal on every JDK but 22 to 24, and /proc is asked first.
final class ProcessShell implements Shell {
    private static final int LONGEST_ANSWER = 64;

    private final PrintStream out =
            new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    @Override
    public InputStream in() {
        return System.in;
    }

    @Override
    public PrintStream out() {
        return out;
    }

    @Override
    public PrintStream err() {
        return err;
    }

    @Override
    public Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }

    @Override
    public Optional<char[]> prompt(String question) {
        if (!isTerminal(0)) {
            return Optional.empty();
        }
        Console console = System.console();
        if (console != null && isTerminal(1)) {
            return Optional.ofNullable(console.readPassword("%s: ", question));
        }
        // Java has no Console while standard output is a pipe, as in "usim services --json | jq".
        try {
            return promptWithStty(question);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public boolean errIsTerminal() {
        return isTerminal(2);
    }

    private Optional<char[]> promptWithStty(String question) throws IOException {
        if (!stty("-echo")) {
            return Optional.empty();
        }
        Thread onInterrupt = new Thread(() -> stty("echo"));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        char[] typed = new char[LONGEST_ANSWER];
        try {
            err.print(question + ": ");
            int length = 0;
            int next = System.in.read();
            for (; next >= 0 && next != '\n'; next = System.in.read()) {
                if (length < typed.length) {
                    typed[length++] = (char) next;
                }
            }
            return next < 0 ? Optional.empty() : Optional.of(Arrays.copyOf(typed, length));
        } finally {
            Arrays.fill(typed, '\0');
            err.println();
            stty("echo");
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    private static boolean stty(String setting) {
        try {
            Process stty = new ProcessBuilder("stty", setting)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return stty.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}
