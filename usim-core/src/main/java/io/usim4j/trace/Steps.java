package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A recording in any format, read a call and its outcome at a time. Damage is a {@link MalformedDataException}. */
interface Steps extends Closeable {
    /** A call that begins at a line or packet, and what came of it. */
    record Step(int number, Event call, Event outcome) {}

    /** Tells the format by the content. */
    static Steps open(String name, InputStream stream) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        byte[] magic = new byte[Integer.BYTES];
        in.mark(magic.length);
        for (int i = 0; i < magic.length; i++) {
            magic[i] = (byte) in.read();
        }
        in.reset();
        return CaptureFile.beginsWith(Bytes.of(magic))
                ? new GsmtapReader(new CaptureFile(name, in))
                : new TraceReader(new TraceLines(name, in));
    }

    /** Reads as far as the description of link 0. */
    Event.Link start() throws IOException;

    /** Null at the end. */
    @Nullable
    Step next() throws IOException;

    /** What a step's number counts: "line" or "packet". */
    String unit();

    /** What has been passed over so far that should have been there. */
    default Optional<String> gaps() {
        return Optional.empty();
    }
}
