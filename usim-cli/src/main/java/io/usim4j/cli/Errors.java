package io.usim4j.cli;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports wrong usage or a command's failure, and gives its exit status. */
record Errors(Shell shell) implements IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
        return Failure.report(shell, e);
    }

    @Override
    public int handleParseException(ParameterException e, String[] arguments) {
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
