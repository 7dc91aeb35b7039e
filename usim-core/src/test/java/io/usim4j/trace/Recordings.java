package io.usim4j.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Makes text traces for tests. */
final class Recordings {
    private Recordings() {}

    static String of(Trace trace, Transport transport, Consumer<Usim> steps) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Usim usim = Usim.open(trace.record(transport, out))) {
            steps.accept(usim);
        }
        return out.toString(UTF_8);
    }

    /** A masked trace of commands and responses in turn, without its first two lines and its comments. */
    static List<String> masked(String... dialogue) {
        return dialogue(dialogue)
                .lines()
                .skip(2)
                .map(line -> line.replaceAll(" *#.*", ""))
                .toList();
    }

    static String dialogue(String... dialogue) {
        return new String(record(Trace.text(), dialogue), UTF_8);
    }

    static byte[] record(Trace trace, String... dialogue) {
        Iterator<String> lines = List.of(dialogue).iterator();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Transport transport = trace.record(command -> bytes(lines.next()), out)) {
            while (lines.hasNext()) {
                transport.transmit(bytes(lines.next()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static byte[] bytes(String hex) {
        return Bytes.fromHex(hex).toArray();
    }
}
