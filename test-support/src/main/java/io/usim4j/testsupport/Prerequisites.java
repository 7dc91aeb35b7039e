package io.usim4j.testsupport;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. Its absence skips the test, or fails it under -Dusim4j.strict=true. */
public final class Prerequisites {
    static final String VIRTUAL_READER = "/usr/lib/pcsc/drivers/serial/libifdvpcd.so";

    /** Each program or file that tests need beyond a JDK and a Unix, and the Debian package that has it. */
    private static final Map<String, String> PACKAGES = Map.of(
            "pcscd",
            "pcscd",
            VIRTUAL_READER,
            "vsmartcard-vpcd",
            "ip",
            "iproute2",
            "hostapd",
            "hostapd",
            "osmo-auc-gen",
            "libosmocore-utils",
            "opensc-tool",
            "opensc",
            "tshark",
            "tshark",
            "socat",
            "socat",
            "openssl",
            "openssl");

    private Prerequisites() {}

    /** What to do so that no test is skipped; empty if none is. */
    public static List<String> advice() {
        List<String> advice = new ArrayList<>();
        List<String> missing = PACKAGES.keySet().stream()
                .filter(name ->
                        find(name).isEmpty() && !Files.exists(Path.of("/").resolve(name)))
                .map(PACKAGES::get)
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            advice.add("  - on Debian: apt-get install " + String.join(" ", missing));
        }
        if (!isInSandbox()) {
            advice.add("  - on Linux: mvn verify -Djvm=\"$PWD/.ci/sandbox/bin/java\"");
        }
        if (!Files.isDirectory(projectRoot().resolve("../shared/cards"))) {
            advice.add("  - put the real cards' data in ../shared");
        }
        if (!advice.isEmpty()) {
            advice.add(0, "Some tests of this build were skipped. To run them all (see docs/building.md):");
        }
        return advice;
    }

    /** Skips or fails the running test unless it has a network and a /run of its own. */
    public static void requireSandbox() {
        require(isInSandbox(), "the sandbox (see docs/building.md)");
    }

    private static boolean isInSandbox() {
        return System.getenv("USIM4J_SANDBOX") != null;
    }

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
        Optional<Path> found = find(name);
        require(found.isPresent(), name);
        return found.orElseThrow();
    }

    private static Optional<Path> find(String name) {
        String directories = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        return Stream.of(directories.split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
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
