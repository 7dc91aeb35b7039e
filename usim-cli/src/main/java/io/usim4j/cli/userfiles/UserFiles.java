package io.usim4j.cli.userfiles;

import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every file that one run reads or writes, so that none is overwritten by another. */
public final class UserFiles {
    private final Shell shell;
    private final Map<UserFile, String> roles = new LinkedHashMap<>();

    /** For one run in this shell. */
    public UserFiles(Shell shell) {
        this.shell = shell;
    }

    /** A file to read, which {@link #add} must be told of. */
    public InputFile input(String name) {
        return new InputFile(shell, name);
    }

    /** A file to write, which {@link #add} must be told of. */
    public OutputFile output(String name) {
        return new OutputFile(shell, name);
    }

    /**
     * Takes note of a file before anything is written.
     *
     * @param role the option that names it, or the label of its parameter
     * @throws Failure if it cannot be written, or clashes with another
     */
    public <F extends UserFile> F add(F file, String role) {
        for (Map.Entry<UserFile, String> other : roles.entrySet()) {
            refuseClash(other.getKey(), other.getValue(), file, role);
        }
        if (file instanceof OutputFile output) {
            output.check();
        }
        roles.put(file, role);
        return file;
    }

    /** Whether standard output carries a file, and so has no room for the report. */
    public boolean takeStandardOutput() {
        for (UserFile file : roles.keySet()) {
            if (file instanceof OutputFile && file.isStandard()) {
                return true;
            }
        }
        return false;
    }

    private static void refuseClash(UserFile one, String first, UserFile other, String second) {
        if (one instanceof InputFile && other instanceof InputFile) {
            if (one.isStandard() && other.isStandard()) {
                throw Failure.usage("Standard input can be read only once");
            }
        } else if (one instanceof OutputFile && other instanceof InputFile) {
            refuseClash(other, second, one, first);
        } else if (one.isSameAs(other)) {
            String reader = first.startsWith("-") ? first : "the command";
            throw Failure.usage(
                    one instanceof OutputFile
                            ? first + " and " + second + " name the same file"
                            : second + " would overwrite the file that " + reader + " reads");
        }
    }
}
