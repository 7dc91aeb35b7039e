package io.usim4j.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Data recorded from real cards. Most of it is GPL, so it is read from ../shared/cards and is not part of the project.
 * Call these inside a test, not in an argument source, so that their absence skips the test.
 */
public final class RealCards {
    private RealCards() {}

    /** A Fairwaves SIM, as pySim-shell's export writes it. */
    public static Path fairwaves() {
        return file("Fairwaves-SIM.export.txt");
    }

    /** A sysmoISIM-SJA5, as pySim-shell's fsdump writes it. */
    public static Path sja5() {
        return file("sysmoISIM-SJA5.fsdump.json");
    }

    /** The rows of "fcp", "ef" or "trace". */
    public static List<Row> rows(String name) {
        try {
            return Row.parse(Files.readString(file(name + ".tsv")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path file(String name) {
        Path file = Prerequisites.projectRoot()
                .resolve("../shared/cards")
                .resolve(name)
                .normalize();
        Prerequisites.require(Files.isReadable(file), "../shared/cards/" + name);
        return file;
    }
}
