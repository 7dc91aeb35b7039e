package io.usim4j.cli.shell;

import io.usim4j.error.LinkException;
import io.usim4j.error.PinException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A reason to stop that the library does not know, and the exit status of every reason. */
public final class Failure extends RuntimeException {
    /** The command was refused, or failed. */
    public static final int FAILED = 1;

    /** The command line is wrong. */
    public static final int WRONG_USAGE = 2;

    /** There is no reader or no card. */
    public static final int NO_CARD = 3;

    /** The card answered with AUTS. */
    public static final int OUT_OF_SYNC = 4;

    private static final long serialVersionUID = 1;

    private final int status;

    /** Ends the command with this status and this line on standard error. */
    public Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Wrong usage. */
    public static Failure usage(String message) {
        return new Failure(WRONG_USAGE, message);
    }

    /** Prints the cause, and gives the exit status. */
    public static int report(Shell shell, Throwable failure) {
        shell.error(describe(failure));
        for (Throwable also : failure.getSuppressed()) {
            shell.warn(describe(also));
        }
        if (failure instanceof Failure own) {
            return own.status;
        }
        if (failure instanceof LinkException link) {
            return switch (link.reason()) {
                case NO_SERVICE, NO_READER, NO_CARD -> NO_CARD;
                default -> FAILED;
            };
        }
        return failure instanceof IllegalArgumentException ? WRONG_USAGE : FAILED;
    }

    /** The line that names the cause. */
    public static String describe(Throwable failure) {
        if (failure instanceof PinException pin && pin.reason() == PinException.Reason.LAST_TRY) {
            return pin.getMessage().replace("allowingLastTry()", "--last-try");
        } else if (failure instanceof NoSuchFileException missing) {
            return "No such file or directory: " + missing.getFile();
        } else if (failure instanceof InvalidPathException name) {
            return "This locale cannot carry the file name " + name.getInput() + "; set LC_ALL=C.UTF-8";
        } else if (failure instanceof AccessDeniedException denied) {
            return "Permission denied: " + denied.getFile();
        } else if (failure instanceof UncheckedIOException wrapper && isBareWrapper(wrapper)) {
            return describe(Objects.requireNonNull(wrapper.getCause()));
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static boolean isBareWrapper(Throwable wrapper) {
        return String.valueOf(wrapper.getCause()).equals(wrapper.getMessage());
    }
}
