package io.usim4j.testkit.internal.card;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The answers that a test has scripted for MIKEY messages, and the messages that came. */
public final class MikeyQueue {
    private final Deque<Reply> answers = new ArrayDeque<>();
    private final List<byte[]> received = new ArrayList<>();

    public synchronized void answer(byte[] payload) {
        answers.add(Reply.of(payload));
    }

    public synchronized void refuse(int sw) {
        answers.add(Reply.status(sw));
    }

    public synchronized List<byte[]> received() {
        return received.stream().map(byte[]::clone).toList();
    }

    /** With nothing scripted, the card knows no MUK and no MSK. */
    synchronized byte[] next(byte[] message) {
        received.add(message);
        Reply answer = Refusal.ifNull(answers.poll(), Sw.DATA_NOT_FOUND);
        Refusal.unless(answer.sw == Sw.OK, answer.sw);
        return answer.data;
    }
}
