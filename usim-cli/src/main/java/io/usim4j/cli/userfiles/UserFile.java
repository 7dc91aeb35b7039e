package io.usim4j.cli.userfiles;

import io.usim4j.cli.shell.Shell;
import io.usim4j.testkit.internal.image.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is named on the command line. The name {@code -} stands for a standard stream. */
public abstract sealed class UserFile permits InputFile, OutputFile {
    final Shell shell;
    private final String name;
    private final Path path;

    UserFile(Shell shell, String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the file's name is empty");
        }
        this.shell = shell;
        this.name = name;
        // The shell leaves a tilde alone in the middle of a word, as in sim:~/my.card.
        path = Path.of(name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    }

    /** Whether it is standard input or output. */
    public final boolean isStandard() {
        return name.equals("-");
    }

    /** Where it is, unless it {@link #isStandard()}. */
    public final Path path() {
        return path;
    }

    /** Whether both names lead to one file, which need not exist yet. */
    final boolean isSameAs(UserFile other) {
        if (isStandard() && other.isStandard()) {
            return getClass() == other.getClass();
        }
        Path one = place();
        Path two = other.place();
        try {
            // A standard stream matters only where the shell has redirected it to a file.
            return Files.isSameFile(one, two) && (Files.isRegularFile(one) || !(isStandard() || other.isStandard()));
        } catch (IOException e) {
            return false;
        }
    }

    /** The path with every link followed, the last one too if nothing is there yet. */
    final Path place() {
        if (isStandard()) {
            return Path.of(this instanceof InputFile ? "/dev/stdin" : "/dev/stdout");
        }
        try {
            return AtomicFile.placeOf(path);
        } catch (IOException e) {
            return path.toAbsolutePath();
        }
    }

    @Override
    public String toString() {
        return !isStandard() ? name : this instanceof InputFile ? "standard input" : "standard output";
    }
}
