package io.usim4j.files.coding;

import io.usim4j.codec.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The bytes that parts have written, and the room that is left for the first part that can fill it. */
final class Output {
    private final List<Bytes> parts = new ArrayList<>();
    private int room;
    private boolean ended;

    Output(int room) {
        this.room = room;
    }

    void add(Bytes bytes) {
        if (ended && !bytes.isEmpty()) {
            throw new IllegalArgumentException("it cannot be stored unless the optional field before it is set");
        }
        parts.add(bytes);
    }

    /** An optional tail is absent, so nothing may follow. */
    void end() {
        ended = true;
    }

    /** The number of spare bytes, which the caller must fill. */
    int takeRoom() {
        int taken = room;
        room = 0;
        return taken;
    }

    /** Fills the room with as many whole copies of the pattern as fit. */
    void pad(Bytes pattern) {
        int copies = room / pattern.length();
        parts.add(Bytes.concat(Collections.nCopies(copies, pattern)));
        room -= copies * pattern.length();
    }

    Bytes finish() {
        parts.add(Bytes.filled(takeRoom(), 0xFF));
        return Bytes.concat(parts);
    }
}
