package io.usim4j.trace;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.ElementaryFile;
import io.usim4j.uicc.FilePath;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The commands in a text trace or in a capture of GSMTAP, each with its file and its whole answer. It reads as it goes,
 * so a recording of any size takes the same memory. PINs and keys are masked, even if the recording has them in clear.
 */
public final class Transcript implements Closeable {
    /**
     * One command, with any GET RESPONSE and any repetition with the right length folded in.
     *
     * @param number the line or packet at which it begins
     * @param atr the answer to reset, if the card was reset just before it
     * @param command such as "READ BINARY"
     * @param header CLA, INS, P1 and P2
     * @param sent the command's data in hex, with ** for a masked byte
     * @param received the response's data, likewise
     * @param status empty if the recording has no answer
     * @param target the file or directory that it selects or works on, if that can be told
     */
    public record Entry(
            int number,
            Optional<Bytes> atr,
            int channel,
            String command,
            Bytes header,
            String sent,
            String received,
            Optional<StatusWord> status,
            Optional<Target> target) {}

    /**
     * What a command is about.
     *
     * @param name such as "EF_IMSI", or the path if the catalogue has no name for it
     * @param file its entry in the catalogue
     * @param content the whole file, record or object that has been read or written with this command; never a key
     */
    public record Target(
            String name,
            FilePath path,
            Optional<ElementaryFile<?>> file,
            OptionalInt record,
            Optional<Bytes> content) {}

    private static final int WRONG_LENGTH = 0x6C;

    private final Steps steps;
    private final Narrator narrator = new Narrator();
    private Steps.@Nullable Step ahead;
    private @Nullable String damage;
    private Optional<Bytes> atr = Optional.empty();

    private Transcript(Steps steps) throws IOException {
        this.steps = steps;
        Event.Link link = steps.start();
        if (steps instanceof GsmtapReader && !link.atr().isEmpty()) {
            reset(link);
        }
        advance();
    }

    /**
     * Starts on a stream, which closes with the transcript. The format is told by the content.
     *
     * @param name what errors call the stream
     * @throws MalformedDataException if it is neither a text trace nor a pcap or pcapng file with a packet from a SIM
     */
    public static Transcript open(InputStream in, String name) throws IOException {
        return new Transcript(Steps.open(name, in));
    }

    /** The next command; empty at the end, or where damage ends the recording. */
    public Optional<Entry> next() throws IOException {
        for (Steps.Step step = advance(); step != null; step = advance()) {
            if (step.call() instanceof Event.Sent sent) {
                Entry entry = narrator.tell(step.number(), atr, sent, answerTo(sent, step));
                atr = Optional.empty();
                return Optional.of(entry);
            } else if (step.outcome() instanceof Event.Link link) {
                if (step.call() instanceof Event.Open open) {
                    narrator.opened(link.number(), open.aid());
                } else {
                    reset(link);
                }
            }
        }
        return Optional.empty();
    }

    /** Why the commands so far are not all that was recorded, such as a capture that is cut short. */
    public Optional<String> damage() {
        return damage == null ? steps.gaps() : Optional.of(damage);
    }

    private void reset(Event.Link link) {
        atr = Optional.of(link.atr()).filter(bytes -> !bytes.isEmpty());
        narrator.reset(steps instanceof GsmtapReader);
    }

    /** The data of all its exchanges and the status word that counts (TS 102 221 7.3.1.1); null if there is none. */
    private @Nullable Masked answerTo(Event.Sent sent, Steps.Step step) throws IOException {
        Masked first = responseOf(step);
        if (first != null && Narrator.statusOf(first).sw1() == WRONG_LENGTH) {
            first = Objects.requireNonNullElse(nextAnswer(sent, Narrator.headerOf(sent)::equals), first);
        }
        if (first == null) {
            return null;
        }
        StatusWord status = Narrator.statusOf(first);
        // 7.3.1.1.4: a warning comes before the data that it is about.
        boolean warned = first.bytes().length() == 2
                && !status.equals(StatusWord.OK)
                && (status.isWarning() || status.isSuccess());
        Masked whole = first;
        for (boolean due = warned || isWaiting(first);
                due && whole.bytes().length() < SeenFiles.MAX_CONTENT;
                due = isWaiting(whole)) {
            Masked more = nextAnswer(sent, header -> header.get(1) == Instruction.GET_RESPONSE.ins());
            if (more == null) {
                break;
            }
            whole = withoutStatus(whole).followedBy(more);
        }
        return warned ? withoutStatus(whole).followedBy(first) : whole;
    }

    private static boolean isWaiting(Masked response) {
        int sw1 = Narrator.statusOf(response).sw1();
        return sw1 == 0x61 || sw1 == 0x9F || sw1 == WRONG_LENGTH;
    }

    private static Masked withoutStatus(Masked response) {
        return response.slice(0, response.bytes().length() - 2);
    }

    /** Takes the next exchange, if it is on the same channel and has such a header. */
    private @Nullable Masked nextAnswer(Event.Sent first, Predicate<Bytes> header) throws IOException {
        Masked answer = ahead != null
                        && ahead.call() instanceof Event.Sent next
                        && next.link() == first.link()
                        && Narrator.channelOf(next) == Narrator.channelOf(first)
                        && header.test(Narrator.headerOf(next))
                ? responseOf(ahead)
                : null;
        if (answer != null) {
            advance();
        }
        return answer;
    }

    private static @Nullable Masked responseOf(Steps.Step step) {
        return step.outcome() instanceof Event.Received received
                        && received.response().bytes().length() >= 2
                ? received.response()
                : null;
    }

    /** Gives the step that was ahead, and reads the one after it. */
    private Steps.@Nullable Step advance() throws IOException {
        Steps.Step step = ahead;
        ahead = null;
        try {
            ahead = damage == null ? steps.next() : null;
        } catch (MalformedDataException e) {
            damage = e.getMessage();
        }
        return step;
    }

    @Override
    public void close() throws IOException {
        steps.close();
    }
}
