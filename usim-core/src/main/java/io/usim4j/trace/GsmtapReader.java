package io.usim4j.trace;

import static io.usim4j.trace.Observer.HEADER;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the T=0 exchanges in a capture of GSMTAP, as SIMtrace and {@link GsmtapSink} send them. */
final class GsmtapReader implements Steps {
    private static final int SUBTYPE = 12;
    private static final int APDU = 0;
    private static final int ATR = 1;

    /** READ BINARY, READ RECORD, GET RESPONSE, STATUS, FETCH, MANAGE CHANNEL, GET CHALLENGE, GET IDENTITY, GET DATA. */
    private static final Set<Integer> ONLY_ANSWERED = Set.of(0xB0, 0xB2, 0xC0, 0xF2, 0x12, 0x70, 0x84, 0x78, 0xCA);

    private final CaptureFile file;
    private final Deque<Step> ready = new ArrayDeque<>();
    private boolean dedicated;
    private int lastLink;
    private int lost;

    GsmtapReader(CaptureFile file) {
        this.file = file;
    }

    @Override
    public Event.Link start() throws IOException {
        fill();
        Step first = ready.peek();
        if (first == null) {
            throw file.damaged("it holds no GSMTAP packet from a SIM; capture UDP port 4729");
        }
        if (first.call() == Event.Call.RECONNECT) {
            return (Event.Link) ready.remove().outcome();
        }
        return link(0, first.call() instanceof Event.Sent sent ? sent.command().bytes() : Bytes.EMPTY, Bytes.EMPTY);
    }

    @Override
    public @Nullable Step next() throws IOException {
        fill();
        return ready.poll();
    }

    private void fill() throws IOException {
        while (ready.isEmpty()) {
            CaptureFile.Packet packet = file.next();
            if (packet == null) {
                return;
            }
            Datagram.in(packet)
                    .filter(datagram -> datagram.payload().length() >= GsmtapSink.HEADER
                            && datagram.payload().startsWith(GsmtapSink.SIM))
                    .ifPresent(datagram -> take(packet.number(), datagram));
        }
    }

    private void take(int number, Datagram datagram) {
        Bytes header = datagram.payload();
        Bytes body = header.slice(GsmtapSink.HEADER);
        int link = header.get(GsmtapSink.MARK) == GsmtapSink.OURS ? header.get(GsmtapSink.LINK) : 0;
        dedicated = header.get(GsmtapSink.MARK) != GsmtapSink.OURS || header.get(GsmtapSink.SHARED) == 0;
        // The first SIMtrace sends an ATR as an APDU, but no class byte looks like TS.
        boolean atr = !body.isEmpty() && (body.get(0) == 0x3B || body.get(0) == 0x3F);
        if (header.get(SUBTYPE) == ATR || (header.get(SUBTYPE) == APDU && atr)) {
            ready.add(new Step(number, Event.Call.RECONNECT, link(0, Bytes.EMPTY, body)));
        } else if (header.get(SUBTYPE) == APDU) {
            if (link > lastLink) {
                lastLink = link;
                ready.add(new Step(number, new Event.Open(Bytes.EMPTY), link(link, body, Bytes.EMPTY)));
            }
            ready.add(
                    datagram.whole() && body.length() >= HEADER + 2
                            ? exchange(number, link, body)
                            : lost(number, link, body));
        }
    }

    private Event.Link link(int number, Bytes command, Bytes atr) {
        int channel = command.isEmpty() ? 0 : Command.channelOf(command.get(0));
        return new Event.Link(number, Transport.Protocol.T0, dedicated, channel, atr);
    }

    /** A packet does not say which way its data went, so the instruction must (TS 102 221 7.3.1.1). */
    private static Step exchange(int number, int link, Bytes tpdu) {
        boolean answered = dataIsAnswer(tpdu.get(1), tpdu.get(2), tpdu.get(3));
        int end = answered ? HEADER : Math.min(HEADER + tpdu.get(HEADER - 1), tpdu.length() - 2);
        Bytes command = tpdu.slice(0, end);
        BitSet anyValue = Masked.fillerIn(command);
        // Where the link was T=1, P3 is the length that came, not the one that was asked for.
        anyValue.set(HEADER - 1, answered);
        return new Step(
                number,
                new Event.Sent(link, new Masked(command.toArray(), anyValue)),
                new Event.Received(new Masked(tpdu.slice(end).toArray(), Masked.fillerIn(tpdu.slice(end)))));
    }

    private static boolean dataIsAnswer(int ins, int p1, int p2) {
        return switch (ins) {
            // 11.1.1.2: the parent directory is selected without data.
            case 0xA4 -> p1 == 0x03;
            // 11.1.16.2 and 11.3.1.2: these ask for a block of the response.
            case 0x89 -> (p1 & 0x20) != 0;
            case 0xCB -> (p2 & 0x80) == 0;
            default -> ONLY_ANSWERED.contains(ins);
        };
    }

    private Step lost(int number, int link, Bytes start) {
        lost++;
        return new Step(
                number,
                new Event.Sent(
                        link,
                        new Masked(
                                start.slice(0, Math.min(HEADER, start.length())).toArray(), new BitSet())),
                new Event.Failure(LinkException.Reason.FAILED, "The capture holds only part of this exchange"));
    }

    @Override
    public String unit() {
        return "packet";
    }

    @Override
    public Optional<String> gaps() {
        return lost == 0
                ? Optional.empty()
                : Optional.of("The capture is cut short within " + lost + " of its packets");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
