package io.usim4j.cli;

import io.usim4j.cli.shell.Arguments;
import io.usim4j.cli.shell.Shell;
import io.usim4j.files.UsimFiles;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        // Linking the declarations of the USIM's files takes a tenth of the start-up, and can go on while options are
        // parsed.
        Thread declarations = new Thread(() -> UsimFiles.IMSI.name(), "declarations");
        declarations.setDaemon(true);
        declarations.start();
        System.exit(Cli.run(Shell.ofProcess(), Arguments.restored(arguments)));
    }
}
