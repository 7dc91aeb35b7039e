package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.MikeyQueue;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.List;

/**
 * The answers of a software card to MSK update and MTK generation. The card does not read MIKEY: it gives the scripted
 * answers in order, and 6A88 when there are none left.
 */
public final class MbmsScript {
    private final MikeyQueue queue;

    MbmsScript(MikeyQueue queue) {
        this.queue = queue;
    }

    /** Accepts a message, with these bytes after DB: a verification message, an MTK and its salt, or none. */
    public MbmsScript answer(byte[] payload) {
        Require.range("The length of the answer", payload.length, 0, Tlv.MAX_LENGTH - 1);
        queue.answer(payload);
        return this;
    }

    /** Refuses a message with a status word such as {@code 0x9865}. */
    public MbmsScript refuse(int statusWord) {
        if (statusWord < 0x6200 || statusWord > 0x9FFF || statusWord == 0x9000) {
            throw new IllegalArgumentException("A refusal needs a status word such as 0x9865, not " + statusWord);
        }
        queue.refuse(statusWord);
        return this;
    }

    /** The MIKEY messages that the card has been sent, oldest first. */
    public List<byte[]> received() {
        return queue.received();
    }
}
