package io.usim4j.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.error.MalformedDataException;
import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceLimitTest {
    private static final int MIB = 1024 * 1024;
    private static final String HEAD = "usim4j trace 1\nlink 0 T0 shared channel 0\n";

    /** Runs in a JVM with a small heap. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            try {
                System.out.println("played " + Replay.load(Path.of(file)).transmit(new byte[4]).length);
            } catch (MalformedDataException e) {
                System.out.println(e.problem());
            }
        }
    }

    private static String padded(Path file, long size) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.writeBytes(HEAD);
            out.setLength(size);
        }
        return file.toString();
    }

    @Test
    void holdsInASmallHeap(@TempDir Path directory) throws IOException {
        Path large = directory.resolve("large");
        String exchange = "> 00000000\n< " + "AB".repeat(256) + " 9000\n";
        try (Writer out = Files.newBufferedWriter(large)) {
            out.write(HEAD);
            for (int i = 0; i < (64 * MIB - HEAD.length()) / exchange.length(); i++) {
                out.write(exchange);
            }
        }

        String output = Prerequisites.run(
                "java",
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                TraceLimitTest.class.getName(),
                padded(directory.resolve("too-large"), 64 * MIB + 1),
                padded(directory.resolve("one-line"), 64 * MIB),
                large.toString());

        assertThat(output.lines())
                .containsSubsequence(
                        "it is larger than the limit of 64 MiB", "the line is too long for a trace", "played 258");
    }
}
