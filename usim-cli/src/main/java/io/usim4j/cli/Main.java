package io.usim4j.cli;

import io.usim4j.cli.shell.Arguments;
import io.usim4j.cli.shell.Shell;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(Cli.run(Shell.ofProcess(), Arguments.restored(arguments)));
    }
}
