package io.usim4j.trace;

import static io.usim4j.trace.Observer.HEADER;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.uicc.FilePath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns whole commands into the entries of a {@link Transcript}. */
final class Narrator {
    private static final int ABSOLUTE = 0x04;

    private final Observer observer = new Observer();
    private final SeenFiles files = new SeenFiles();

    static Bytes headerOf(Event.Sent sent) {
        return Bytes.of(Arrays.copyOf(sent.command().bytes().toArray(), HEADER - 1));
    }

    static int channelOf(Event.Sent sent) {
        return Command.channelOf(headerOf(sent).get(0));
    }

    static StatusWord statusOf(Masked response) {
        int end = response.bytes().length() - 2;
        return new StatusWord(response.bytes().get(end) << 8 | response.bytes().get(end + 1));
    }

    void opened(int link, Bytes application) {
        observer.opened(link, application);
    }

    /** After an answer to reset the MF is selected (TS 102 221 8.4). A mere reconnection leaves that open. */
    void reset(boolean surely) {
        observer.reconnected();
        files.clear();
        if (surely) {
            observer.selected(0, 0, FilePath.MF);
        }
    }

    /** Tells of a command and its answer, which is null if there was none. */
    Transcript.Entry tell(int number, Optional<Bytes> atr, Event.Sent sent, @Nullable Masked answer) {
        int link = sent.link();
        Bytes header = headerOf(sent);
        byte[] asSent = sent.command().bytes().toArray();
        if (header.get(1) == Instruction.GET_RESPONSE.ins()) {
            // It was folded into no command, so the recording has lost one, which may be any.
            observer.unanswered(link, asSent);
        }
        byte[] command = withoutSfi(link, asSent.clone());
        Selection subject = observer.subject(link, command);
        int end = HEADER + Observer.data(command).length();
        Masked data = command.length <= HEADER
                ? Masked.NOTHING
                : sent.command().alsoHiding(observer.secretsIn(link, command)).slice(HEADER, end);
        Masked received = Masked.NOTHING;
        if (answer == null) {
            observer.unanswered(link, command);
        } else {
            BitSet secrets = observer.answered(link, command, answer.bytes().toArray());
            received = answer.alsoHiding(secrets).slice(0, answer.bytes().length() - 2);
        }
        Optional<StatusWord> status = Optional.ofNullable(answer).map(Narrator::statusOf);
        boolean done =
                status.filter(word -> word.isSuccess() || word.isWarning()).isPresent();
        if (!done && Observer.Header.of(asSent).namesFileBySfi()) {
            // The card may have kept its current file, which may hold keys.
            subject.directory().ifPresent(directory -> observer.selected(link, channelOf(sent), directory));
        }
        Optional<Bytes> content = done && !data.hidesAny() && !received.hidesAny()
                ? files.follow(subject, command, data.bytes(), received.bytes())
                : Optional.empty();
        return new Transcript.Entry(
                number,
                atr,
                channelOf(sent),
                Command.of(header.get(0), header.get(1), header.get(2), header.get(3))
                        .name(),
                header,
                data.format(),
                received.format(),
                status,
                subject.path().map(path -> files.target(subject, path, record(header), content)));
    }

    private static OptionalInt record(Bytes header) {
        boolean ofRecord =
                header.get(1) == Instruction.READ_RECORD.ins() || header.get(1) == Instruction.UPDATE_RECORD.ins();
        return ofRecord && (header.get(3) & 7) == ABSOLUTE && header.get(2) > 0
                ? OptionalInt.of(header.get(2))
                : OptionalInt.empty();
    }

    /** A command that names a known file by its short identifier becomes a selection and a command on that. */
    private byte[] withoutSfi(int link, byte[] command) {
        Observer.Header header = Observer.Header.of(command);
        if (header.namesFileBySfi() && command.length >= HEADER - 1) {
            files.bySfi(observer.selection(link, command), header.sfi()).ifPresent(path -> {
                observer.selected(link, Command.channelOf(header.cla()), path);
                command[2] = (byte) header.withoutSfi().p1();
                command[3] = (byte) header.withoutSfi().p2();
            });
        }
        return command;
    }
}
