package io.usim4j.testsupport;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. Its absence skips the test, or fails it under -Dusim4j.strict=true. */
public final class Prerequisites {
    private Prerequisites() {}

    /** The directory of the parent POM. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("usim4j.root", "..")).toAbsolutePath().normalize();
    }

    /** Skips or fails the running test unless the thing is present. */
    public static void require(boolean present, String what) {
        if (Boolean.getBoolean("usim4j.strict")) {
            Assertions.assertTrue(present, "Needs " + what);
        }
        Assumptions.assumeTrue(present, "Needs " + what);
    }

    /** Finds an installed program. */
    public static Path tool(String name) {
        String directories = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        Optional<Path> found = Stream.of(directories.split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name);
        return found.orElseThrow();
    }

    /** Runs an installed program, and returns its standard output and error. Fails the test unless it exits with 0. */
    public static String run(String name, String... arguments) {
        List<String> command = new ArrayList<>(List.of(tool(name).toString()));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Assertions.assertEquals(0, process.onExit().join().exitValue(), command + "\n" + output);
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
