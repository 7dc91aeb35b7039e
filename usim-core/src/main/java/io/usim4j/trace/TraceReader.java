package io.usim4j.trace;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the text format, a call and its outcome at a time. No error quotes a line, which may hold a PIN. */
final class TraceReader implements Steps {
    private static final Pattern VERSION = Pattern.compile(TextSink.MAGIC + " +([0-9]{1,9})");
    private static final Pattern SENT = Pattern.compile("([0-9]{0,9}) *>(.*)");
    private static final Pattern FAILURE = Pattern.compile("! *([A-Z_]+) *(.*)", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile(
            "link +([0-9]{1,9}) +(T0|T1|UNKNOWN) +(dedicated|shared) +channel +(1?[0-9])(?: +atr +(.*))?");
    private static final String OPEN = "open ";

    private final TraceLines lines;

    TraceReader(TraceLines lines) {
        this.lines = lines;
    }

    @Override
    public Event.Link start() throws IOException {
        String first = lines.next();
        Matcher version = VERSION.matcher(first == null ? "" : withoutComment(first));
        if (!version.matches()) {
            throw lines.damaged(
                    "this is not a text trace, which begins with \"" + TextSink.MAGIC + "\", nor a packet capture");
        }
        if (Integer.parseInt(version.group(1)) != TextSink.VERSION) {
            throw lines.damaged("the trace has version " + version.group(1) + ", and this release reads version "
                    + TextSink.VERSION);
        }
        if (event() instanceof Event.Link link && link.number() == 0) {
            return link;
        }
        throw lines.damaged("expected the description of link 0");
    }

    @Override
    public String unit() {
        return "line";
    }

    @Override
    public @Nullable Step next() throws IOException {
        Event call = event();
        if (call == null) {
            return null;
        }
        int line = lines.number();
        if (!(call instanceof Event.Sent || call instanceof Event.Open || call instanceof Event.Call)) {
            throw lines.damaged("an answer with no command before it");
        }
        Event outcome = event();
        if (outcome == null || !answers(call, outcome)) {
            throw lines.damaged("expected the answer to line " + line);
        }
        return new Step(line, call, outcome);
    }

    private static boolean answers(Event call, Event outcome) {
        if (outcome instanceof Event.Failure) {
            return true;
        }
        return call instanceof Event.Sent
                ? outcome instanceof Event.Received
                : outcome instanceof Event.Link && call != Event.Call.BEGIN;
    }

    private @Nullable Event event() throws IOException {
        String line = lines.next();
        if (line == null) {
            return null;
        }
        Matcher failure = FAILURE.matcher(line);
        if (failure.matches()) {
            return failure(failure.group(1), failure.group(2));
        }
        try {
            return parse(withoutComment(line));
        } catch (IllegalArgumentException e) {
            throw lines.damaged("expected bytes in hex, with ** for a masked one");
        }
    }

    private Event parse(String line) {
        Matcher sent = SENT.matcher(line);
        if (sent.matches()) {
            return new Event.Sent(Integer.parseInt("0" + sent.group(1)), Masked.parse(sent.group(2)));
        }
        if (line.startsWith("<")) {
            return new Event.Received(Masked.parse(line.substring(1)));
        }
        if (line.startsWith(OPEN)) {
            return new Event.Open(Bytes.fromHex(line.substring(OPEN.length())));
        }
        Matcher link = LINK.matcher(line);
        if (link.matches()) {
            return new Event.Link(
                    Integer.parseInt(link.group(1)),
                    Transport.Protocol.valueOf(link.group(2)),
                    link.group(3).equals("dedicated"),
                    Integer.parseInt(link.group(4)),
                    Bytes.fromHex(Objects.requireNonNullElse(link.group(5), "")));
        }
        return Stream.of(Event.Call.values())
                .filter(call -> call.line().equals(line))
                .findFirst()
                .orElseThrow(() -> lines.damaged("expected >, <, !, link, open, begin or reconnect"));
    }

    private Event failure(String reason, String message) {
        try {
            return new Event.Failure(
                    reason.equals(Event.Failure.NOT_AVAILABLE) ? null : LinkException.Reason.valueOf(reason), message);
        } catch (IllegalArgumentException e) {
            // A later release may know more reasons.
            return new Event.Failure(LinkException.Reason.FAILED, message);
        }
    }

    private static String withoutComment(String line) {
        int comment = line.indexOf('#');
        return (comment < 0 ? line : line.substring(0, comment))
                .replace('\t', ' ')
                .trim();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
