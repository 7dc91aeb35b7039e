package io.usim4j.cli.frame;

import io.usim4j.cli.link.Link;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.UserFile;
import io.usim4j.cli.userfiles.UserFiles;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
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
        noteFiles();
        return run().print(root());
    }

    /** Finds the files among the arguments by their type, so that no command can forget one. */
    private void noteFiles() {
        UserFiles files = root().files();
        Link.noteFile(root(), root().card().orElse(""), "--card");
        for (ArgSpec argument : spec.args()) {
            Class<?>[] types = argument.auxiliaryTypes();
            if (types.length > 0 && UserFile.class.isAssignableFrom(types[0])) {
                Object value = argument.getValue();
                String role = argument instanceof OptionSpec option ? option.shortestName() : argument.paramLabel();
                for (Object file : value instanceof List<?> list ? list : Collections.singleton(value)) {
                    if (file instanceof UserFile given) {
                        files.add(given, role);
                    }
                }
            }
        }
        if (root().wantsJson() && files.takeStandardOutput()) {
            throw Failure.usage("--json needs standard output, so no file can be '-'");
        }
    }
}
