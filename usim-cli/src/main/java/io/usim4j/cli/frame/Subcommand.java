package io.usim4j.cli.frame;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that needs no card. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    /** For subclasses. */
    protected Subcommand() {}

    /** Does the work. An {@link IllegalArgumentException} counts as wrong usage. */
    protected abstract Report run() throws IOException;

    /** The options that all commands share, and the shell. */
    protected final Root root() {
        return (Root) spec.root().userObject();
    }

    @Override
    public Integer call() throws IOException {
        root().mncLength();
        return run().print(root());
    }
}
