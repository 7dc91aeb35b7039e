package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TERMINAL PROFILE, FETCH, TERMINAL RESPONSE and ENVELOPE (TS 102 221 11.2), and the 91xx that calls for them. */
public final class CardToolkit {
    /** So that a card in a server does not grow without bound. */
    public static final int KEPT = 4096;

    private static final int COMMAND_DETAILS = 0x01;
    private static final int RESULT = 0x03;
    private static final int DETAILS_LENGTH = 3;
    private static final int SMS_PP_DOWNLOAD = 0xD1;

    /** The 15 bytes that the habit's 910F announces: POLL INTERVAL, 30 seconds. */
    private static final byte[] HABITUAL = Bytes.hex("D00D 8103010300 82028182 8402011E");

    public final Deque<byte[]> commands = new ArrayDeque<>();

    /** Each is data and a status word. */
    public final Deque<byte[]> envelopeAnswers = new ArrayDeque<>();

    public final Deque<byte[]> responses = new ArrayDeque<>();
    public final Deque<byte[]> envelopes = new ArrayDeque<>();
    public byte[] profile = Bytes.of();

    Reply terminalProfile(Session session, Command command) {
        requireBasic(command);
        profile = command.requireData();
        session.hasProfile = true;
        return Reply.OK;
    }

    Reply fetch(Session session, Command command) {
        requireBasic(command);
        byte[] next = Refusal.ifNull(waiting(session), Sw.CONDITIONS_NOT_MET);
        Reply reply = command.whole(next);
        commands.remove(next);
        session.fetched = next;
        return reply;
    }

    /** A response that is not understood ends the command too (TS 102 223 6.10.1). */
    Reply terminalResponse(Session session, Command command) {
        requireBasic(command);
        byte[] response = command.requireData();
        Refusal.ifNull(session.fetched, Sw.CONDITIONS_NOT_MET);
        session.fetched = null;
        byte[] details = object(response, COMMAND_DETAILS);
        Refusal.unless(details.length == DETAILS_LENGTH && object(response, RESULT).length > 0, Sw.BAD_DATA);
        keep(responses, response);
        return Reply.OK;
    }

    Reply envelope(Session session, Command command) {
        requireBasic(command);
        List<Tlv> objects = Tlv.list(command.requireData());
        Refusal.unless(objects.size() == 1, Sw.BAD_DATA);
        // Call control is asked for in the middle of a proactive command, but a download has to wait for its end.
        Refusal.unless(session.fetched == null || objects.get(0).tag() != SMS_PP_DOWNLOAD, Sw.TOOLKIT_BUSY);
        byte[] answer = envelopeAnswers.isEmpty() ? Reply.OK.encode() : envelopeAnswers.remove();
        int end = answer.length - 2;
        Refusal.unless(Bytes.u16(answer, end) != Sw.TOOLKIT_BUSY, Sw.TOOLKIT_BUSY);
        keep(envelopes, command.data);
        return new Reply(Arrays.copyOf(answer, end), Bytes.u16(answer, end));
    }

    /** Reminds the terminal of a command until it is fetched (TS 102 223 6.3). */
    Reply announce(Session session, Reply reply) {
        byte[] next = waiting(session);
        if (next == null) {
            return reply;
        }
        return switch (reply.sw) {
            case Sw.OK -> new Reply(reply.data, Sw.PROACTIVE | (next.length & 0xFF));
            case Sw.MORE_AVAILABLE, Sw.MORE_EXPECTED -> new Reply(reply.data, reply.sw + 1);
            default -> reply;
        };
    }

    boolean isInSession(Session session) {
        return session.fetched != null || waiting(session) != null;
    }

    private byte @Nullable [] waiting(Session session) {
        if (session.fetched != null) {
            return null;
        }
        if (session.hasProfile && !commands.isEmpty()) {
            return commands.peek();
        }
        return session.has(Habit.PROACTIVE_PENDING) ? HABITUAL : null;
    }

    /** The value of the first COMPREHENSION-TLV with this tag; no bytes if none comes before a fault. */
    public static byte[] object(byte[] objects, int tag) {
        int at = 0;
        while (at + 1 < objects.length) {
            int start = objects[at + 1] == (byte) 0x81 ? at + 3 : at + 2;
            int end = start > objects.length ? start : start + (objects[start - 1] & 0xFF);
            if (end <= objects.length && (objects[at] & 0x7F) == tag) {
                return Arrays.copyOfRange(objects, start, end);
            }
            at = end;
        }
        return Bytes.of();
    }

    /** The toolkit has only the basic channel (TS 102 221 8.7). */
    private static void requireBasic(Command command) {
        Refusal.unless(command.channel() == 0, Sw.CHANNEL_NOT_SUPPORTED);
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.BAD_P1_P2);
    }

    private static void keep(Deque<byte[]> log, byte[] entry) {
        if (log.size() == KEPT) {
            log.remove();
        }
        log.add(entry);
    }
}
