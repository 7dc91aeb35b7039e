package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hostile sizes, in a JVM with 64 MiB of heap. */
class CardImageLimitsTest {
    private static final String HEAD = "usim4j-card-image 1\n";
    private static final String BER_TLV = HEAD + "file 3F00/4F48\nfcp 620482027921\n";

    @Test
    void limitsHoldInASmallHeap(@TempDir Path directory) throws IOException {
        Path huge = directory.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Load.class.getName(),
                        huge.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .zipSatisfy(
                        List.of(
                                "larger than 64 MiB",
                                "larger than 64 MiB",
                                "longer than 2 MiB",
                                "the JSON is damaged",
                                "the JSON is damaged",
                                "more than 24 MiB",
                                "more than 8 MiB",
                                "The length of an object",
                                "more than 24 MiB",
                                "The number of files",
                                "The depth of a path"),
                        (message, cause) -> assertThat(message).contains(cause));
    }

    static final class Load {
        public static void main(String[] arguments) {
            attempt(() -> CardImage.read(Path.of(arguments[0])));
            endless(HEAD, n -> "#".repeat(100_000) + "\n");
            endless("{\"name\": \"", n -> "A".repeat(1000));
            endless("{\"atr\": \"", n -> "A".repeat(1000) + "\n");
            endless("{\"name\": ", n -> "[\n");
            endless("{\"files\": {\"MF\": {\"body\": [", n -> "\"" + "AB".repeat(100_000) + "\",\n");
            endless(HEAD + "file 3F00/2F01\nfcp 620A8202412180047FFFFFFF\n", n -> "blank 999999999\n");
            endless(BER_TLV, n -> "object 80 999999999\n");
            endless(HEAD, n -> "local-key 01/02/03/04/05\n");
            endless(HEAD, n -> "file 3F00/%04X\nfcp 620482027821\n".formatted(0x4000 + n));
            endless(HEAD + "file 3F00" + "/7F10".repeat(100_000), n -> "\nfcp 620482027821");
        }

        private static void endless(String start, IntFunction<String> piece) {
            Iterator<InputStream> pieces = Stream.concat(
                            Stream.of(start),
                            IntStream.range(0, Integer.MAX_VALUE).mapToObj(piece))
                    .<InputStream>map(text -> new ByteArrayInputStream(text.getBytes(UTF_8)))
                    .iterator();
            attempt(() -> CardImage.read(new SequenceInputStream(new Enumeration<InputStream>() {
                @Override
                public boolean hasMoreElements() {
                    return pieces.hasNext();
                }

                @Override
                public InputStream nextElement() {
                    return pieces.next();
                }
            })));
        }

        private static void attempt(Runnable load) {
            try {
                load.run();
                System.out.println("loaded");
            } catch (CardImageException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
