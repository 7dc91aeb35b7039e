package io.usim4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.cli.command.Commands;
import io.usim4j.cli.options.HelpLayout;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Arguments;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns arguments into a command, and its outcome into an exit status. */
public final class Cli {
    private Cli() {}

    /** Runs one command line. */
    public static int run(Shell shell, String... arguments) {
        if (!Arguments.areWhole(arguments)) {
            shell.error(
                    "An argument has characters that this locale cannot carry; give it in UTF-8, and set LC_ALL=C.UTF-8");
            return Failure.WRONG_USAGE;
        }
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return run(
                    shell,
                    Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                            .toArray(String[]::new));
        }
        Root root = new Root(shell);
        CommandLine line = new CommandLine(root);
        Commands.addTo(line, firstWord(line, arguments));
        line.setOut(new PrintWriter(shell.out(), true, UTF_8))
                .setErr(new PrintWriter(shell.err(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(Help.defaultColorScheme(Ansi.OFF))
                .registerConverter(Bytes.class, Cli::hex)
                .registerConverter(InputFile.class, root.files()::input)
                .registerConverter(OutputFile.class, root.files()::output)
                .setParameterExceptionHandler((e, ignored) -> wrongUsage(shell, e))
                .setExecutionExceptionHandler((e, command, parsed) -> Failure.report(shell, e));
        if (List.of(arguments).contains("--help") || List.of(arguments).contains("-h")) {
            HelpLayout.apply(line);
        }
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            shell.error("Out of memory; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx512m");
            status = Failure.FAILED;
        }
        // This flushes. A card answers a challenge only once, so a result that nobody got is no success.
        if (shell.out().checkError()) {
            shell.error(
                    "Cannot write to standard output, so the result is lost: the disk is full, or the pipe is closed");
            return Failure.FAILED;
        }
        return status;
    }

    /** The command's name: the first argument that is neither an option nor an option's value. */
    private static String firstWord(CommandLine line, String[] arguments) {
        int at = 0;
        while (at < arguments.length && arguments[at].startsWith("-")) {
            OptionSpec option = line.getCommandSpec().optionsMap().get(arguments[at]);
            at += option != null && option.arity().min() > 0 ? 2 : 1;
        }
        return at < arguments.length ? arguments[at] : "";
    }

    private static Bytes hex(String text) {
        try {
            return Bytes.fromHex(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(String.valueOf(e.getMessage()));
        }
    }

    private static int wrongUsage(Shell shell, ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        String message = String.valueOf(e.getMessage());
        if (e.getCause() instanceof InvalidPathException name) {
            message = Failure.describe(name);
        } else if (e instanceof UnmatchedArgumentException unmatched) {
            if (mayHoldPin(command, unmatched.getUnmatched())) {
                message = "A PIN is never an argument: set USIM_PIN, or answer the prompt";
            } else if (!unmatched.getSuggestions().isEmpty()) {
                message += ". Did you mean " + unmatched.getSuggestions().get(0) + "?";
            }
        }
        shell.error(message);
        shell.err().println("See '" + command + " --help'.");
        return Failure.WRONG_USAGE;
    }

    /** The usual message would repeat the argument, into whatever log takes standard error. */
    private static boolean mayHoldPin(String command, List<String> unmatched) {
        return unmatched.stream()
                .anyMatch(word -> word.matches("--?(new-)?(pin|puk).*")
                        || (command.startsWith("usim pin") && word.matches("\\d+")));
    }
}
