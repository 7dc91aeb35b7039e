package io.usim4j.cli.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Optional;

/** The process's surroundings, behind an interface so that tests can run commands in their own JVM. */
public interface Shell {
    /** The real ones. */
    static Shell ofProcess() {
        return new ProcessShell();
    }

    /** Standard input. */
    InputStream in();

    /** Standard output, in UTF-8. */
    PrintStream out();

    /** Standard error, in UTF-8. */
    PrintStream err();

    /** An environment variable. */
    Optional<String> variable(String name);

    /** Asks a person, without echo. Empty if nobody is there. */
    Optional<char[]> prompt(String question);

    /** Whether a person is watching standard error, so that a progress bar makes sense. */
    boolean errIsTerminal();

    /** One line that says why the command failed. */
    default void error(String message) {
        err().println("usim: " + Printable.line(message));
    }

    /** One line about a command that works nonetheless. */
    default void warn(String message) {
        err().println("usim: warning: " + Printable.line(message));
    }
}
