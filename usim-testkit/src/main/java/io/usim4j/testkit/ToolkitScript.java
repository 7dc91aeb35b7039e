package io.usim4j.testkit;

import io.usim4j.testkit.internal.card.CardToolkit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Require;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.List;

/**
 * The toolkit of a software card (TS 102 223): the proactive commands that it gives, and what the terminal told it. The
 * card announces a command with 91xx once it has had a TERMINAL PROFILE. Commands that were not fetched outlast a reset.
 */
public final class ToolkitScript {
    private static final int PROACTIVE_COMMAND = 0xD0;
    private static final int FILE_LIST = 0x92;
    private static final int REFRESH = 0x01;
    private static final int MAX_DATA = 256;

    private final Object lock;
    private final CardToolkit toolkit;

    ToolkitScript(Object lock, CardToolkit toolkit) {
        this.lock = lock;
        this.toolkit = toolkit;
    }

    /**
     * Queues a proactive command, given in hex from its tag D0 on. It is not checked, so it can be a faulty one.
     *
     * @throws IllegalArgumentException unless it has 1 to 256 bytes
     */
    public ToolkitScript queue(String hex) {
        byte[] command = Bytes.hex(hex);
        Require.range("The length of a proactive command", command.length, 1, MAX_DATA);
        synchronized (lock) {
            toolkit.commands.add(command);
        }
        return this;
    }

    /**
     * Queues a REFRESH. Change the files themselves through {@link SoftwareCard#files()}.
     *
     * @param mode the command qualifier (TS 102 223 8.6), such as 1 for a file change notification
     * @param paths the changed files, each in hex from the MF on, such as {@code 3F007FFF6F46}
     */
    public ToolkitScript queueRefresh(int mode, String... paths) {
        Require.range("The mode of a REFRESH", mode, 0, 0xFF);
        byte[] files = Tlv.encode(FILE_LIST, Bytes.of(paths.length), Bytes.hex(String.join("", paths)));
        byte[] head = Bytes.of(0x81, 3, 1, REFRESH, mode, 0x82, 2, 0x81, 0x82);
        return queue(Bytes.hex(Tlv.encode(PROACTIVE_COMMAND, head, paths.length == 0 ? Bytes.of() : files)));
    }

    /**
     * Queues the answer to an ENVELOPE: any data and then the status word, in hex. {@code 9300} says that the toolkit is
     * busy. With no answer queued, the card takes an ENVELOPE with 9000.
     */
    public ToolkitScript answerEnvelope(String hex) {
        byte[] answer = Bytes.hex(hex);
        Require.range("The length of an answer with its status word", answer.length, 2, MAX_DATA + 2);
        synchronized (lock) {
            toolkit.envelopeAnswers.add(answer);
        }
        return this;
    }

    /** The number of commands that have not been fetched. */
    public int waiting() {
        synchronized (lock) {
            return toolkit.commands.size();
        }
    }

    /** The latest TERMINAL PROFILE in hex; empty if there has been none. */
    public String profile() {
        synchronized (lock) {
            return Bytes.hex(toolkit.profile);
        }
    }

    /** The terminal's responses, oldest first. The card keeps the last 4096. */
    public List<RecordedResponse> responses() {
        synchronized (lock) {
            return toolkit.responses.stream().map(RecordedResponse::new).toList();
        }
    }

    /** The envelopes that the card took, in hex and oldest first. It keeps the last 4096. */
    public List<String> envelopes() {
        synchronized (lock) {
            return toolkit.envelopes.stream().map(Bytes::hex).toList();
        }
    }
}
