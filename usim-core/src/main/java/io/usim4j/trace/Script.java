package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of a trace that is yet to be played. It is read as it is needed, so its size costs no memory. */
final class Script {
    private final Steps reader;
    private final Observer observer = new Observer();
    private Steps.@Nullable Step next;
    private int stepsLeft;
    private @Nullable String mismatch;
    private boolean closed;

    Script(Steps reader, int steps) throws IOException {
        this.reader = reader;
        this.stepsLeft = steps;
        this.next = reader.next();
    }

    synchronized byte[] transmit(int link, byte[] command) {
        Steps.Step step = peek();
        if (step == null
                || !(step.call() instanceof Event.Sent sent
                        && sent.link() == link
                        && sent.command().matches(command))) {
            throw mismatch(describe(new Event.Sent(link, new Masked(command, observer.secretsIn(link, command)))));
        }
        byte[] response = ((Event.Received) play(step)).response().bytes().toArray();
        observer.answered(link, command, response);
        return response;
    }

    /** Throws what the recorded transport threw here, if anything. */
    synchronized void begin() {
        Steps.Step step = peek();
        if (step != null && step.call() == Event.Call.BEGIN) {
            play(step);
        }
    }

    /** Empty if the recorded transport left selection to the library. */
    synchronized Optional<Event.Link> open(Bytes aid) {
        Steps.Step step = peek();
        if (step == null || !(step.call() instanceof Event.Open)) {
            return Optional.empty();
        }
        // A capture does not say which application it was.
        Event.Link link =
                expect(step.call() instanceof Event.Open open && open.aid().isEmpty() ? open : new Event.Open(aid));
        observer.opened(link.number(), aid);
        return Optional.of(link);
    }

    synchronized boolean reconnectsNext() {
        Steps.Step step = peek();
        return step != null && step.call().equals(Event.Call.RECONNECT);
    }

    synchronized Event.Link reconnect() {
        observer.reconnected();
        return expect(Event.Call.RECONNECT);
    }

    private Event.Link expect(Event call) {
        Steps.Step step = peek();
        if (step == null || !step.call().equals(call)) {
            throw mismatch(describe(call));
        }
        return (Event.Link) play(step);
    }

    /** After a mismatch the leftovers are no news, and reporting them could hide it. */
    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            reader.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
        if (next != null && mismatch == null) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    "The replay ended early: " + stepsLeft + " of the trace's exchanges were left over, from "
                            + reader.unit() + " " + next.number() + ": " + describe(next.call()));
        }
    }

    private Steps.@Nullable Step peek() {
        if (closed) {
            throw new LinkException(LinkException.Reason.CLOSED, "The replay is closed");
        }
        if (mismatch != null) {
            throw new LinkException(LinkException.Reason.FAILED, mismatch);
        }
        return next;
    }

    private Event play(Steps.Step step) {
        try {
            next = reader.next();
        } catch (IOException e) {
            throw unreadable(e);
        }
        stepsLeft--;
        if (step.outcome() instanceof Event.Failure failure) {
            throw failure.exception();
        }
        return step.outcome();
    }

    private LinkException mismatch(String actual) {
        mismatch = next == null
                ? "The trace has ended, but the library went on with " + actual
                : "The replay differs from the trace at " + reader.unit() + " " + next.number() + ": expected "
                        + describe(next.call()) + ", but got " + actual;
        return new LinkException(LinkException.Reason.FAILED, mismatch);
    }

    /** Masks again, as the trace may have been recorded with its secrets. */
    private String describe(Event call) {
        if (!(call instanceof Event.Sent sent)) {
            return "\"" + call.line() + "\"";
        }
        byte[] command = sent.command().bytes().toArray();
        return sent.command()
                        .alsoHiding(observer.secretsIn(sent.link(), command))
                        .asCommand() + " (" + observer.name(sent.link(), command)
                + (sent.link() == 0 ? "" : " on link " + sent.link()) + ")";
    }

    private static LinkException unreadable(IOException e) {
        return new LinkException(LinkException.Reason.FAILED, "The trace cannot be read: " + e.getMessage(), e);
    }
}
