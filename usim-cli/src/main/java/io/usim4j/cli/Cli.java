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
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Turns arguments into a command, and its outcome into an exit status. */
public final class Cli {
    static {
        // No option has one of these types, and picocli would load them all at each start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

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
        Errors errors = new Errors(shell);
        CommandLine line = new CommandLine(root);
        Commands.addTo(line, firstWord(line, arguments));
        line.setOut(new PrintWriter(shell.out(), true, UTF_8))
                .setErr(new PrintWriter(shell.err(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(Help.defaultColorScheme(Ansi.OFF))
                .registerConverter(Bytes.class, new Converter<>(Cli::hex))
                .registerConverter(InputFile.class, new Converter<>(root.files()::input))
                .registerConverter(OutputFile.class, new Converter<>(root.files()::output))
                .setParameterExceptionHandler(errors)
                .setExecutionExceptionHandler(errors);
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

    /** A class, since a lambda for one of picocli's interfaces keeps all that implement it out of the class archive. */
    private record Converter<T>(Function<String, T> parser) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return parser.apply(text);
        }
    }
}
