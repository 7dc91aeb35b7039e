package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Asks the card whether an application is the active one, and learns its whole AID from the answers. Asking is
 * preferred to selecting it again, which would reset its session (TS 102 221 8.5.4).
 */
final class ActiveApplication {
    enum Answer {
        OURS,
        /** Another application is active, or none. */
        NOT_OURS,
        /** The card does not say. A refusal proves nothing, and is not held against the next question. */
        UNKNOWN
    }

    private static final int STATUS_FCP = 0x00;
    private static final int STATUS_AID = 0x01;
    private static final int DF_NAME = 0x84;
    private static final int CHANNEL_NOT_OPEN = 0x6881;
    private static final StatusWord NOT_SUPPORTED = new StatusWord(0x6D00);

    private final Predicate<Bytes> mayBeOurs;
    private @Nullable Bytes aid;

    /** The exact Le saves a 6Cxx on T=0. */
    private int fcpLength = Command.MAX_RESPONSE;

    /** For an application of which only this is known so far. */
    ActiveApplication(Predicate<Bytes> mayBeOurs) {
        this.mayBeOurs = mayBeOurs;
    }

    /** The whole AID, once the card has given it. */
    Optional<Bytes> aid() {
        return Optional.ofNullable(aid);
    }

    /** With {@code forDirectory}, one STATUS is tried that confirms both the application and the current directory. */
    Answer ask(Channel channel, boolean forDirectory) {
        if (forDirectory && channel.selection().leftInAdf) {
            boolean exact = channel.transport().protocol() != Transport.Protocol.T1;
            Response response = status(channel, STATUS_FCP, exact ? fcpLength : Command.MAX_RESPONSE);
            Optional<Fcp> directory = Channel.fcpIn(response);
            if (directory.isPresent() && judge(directory.get()) == Answer.OURS) {
                channel.selection().foundInAdf(directory.get());
                return Answer.OURS;
            }
            if (response.status().equals(NOT_SUPPORTED)) {
                return byAdf(channel);
            }
        }
        Answer answer = byName(channel);
        return answer == Answer.UNKNOWN ? byAdf(channel) : answer;
    }

    /** STATUS for the name of the active application (11.1.2). */
    Answer byName(Channel channel) {
        Response response = status(channel, STATUS_AID, 2 + (aid == null ? Aids.MAX_LENGTH : aid.length()));
        Bytes data = response.data();
        boolean named = response.status().isSuccess()
                && data.length() > 2
                && data.get(0) == DF_NAME
                && data.get(1) == data.length() - 2;
        return named ? judge(data.slice(2)) : Answer.UNKNOWN;
    }

    /** 7FFF is the ADF of the active application, and is not found while there is none (8.3). */
    private Answer byAdf(Channel channel) {
        Response response;
        try {
            response = Selector.send(channel, FilePath.ADF, true);
        } catch (LinkException e) {
            if (e.reason() != LinkException.Reason.RESPONSE_LOST) {
                throw e;
            }
            return Answer.UNKNOWN;
        }
        if (Selector.isNotFound(response.status()) || response.status().value() == CHANNEL_NOT_OPEN) {
            return Answer.NOT_OURS;
        }
        Optional<Fcp> adf = Channel.fcpIn(response);
        Answer answer = adf.map(this::judge).orElse(Answer.UNKNOWN);
        if (adf.isPresent() && answer != Answer.NOT_OURS) {
            channel.selection().arrived(FilePath.ADF, true);
            channel.selection().adf = adf.get();
        }
        return answer;
    }

    Answer judge(Fcp directory) {
        Answer answer = directory.aid().map(this::judge).orElse(Answer.UNKNOWN);
        if (answer == Answer.OURS) {
            fcpLength = Math.min(directory.bytes().length(), Command.MAX_RESPONSE);
        }
        return answer;
    }

    private Answer judge(Bytes active) {
        if (aid == null && mayBeOurs.test(active)) {
            aid = active;
        }
        return active.equals(aid) ? Answer.OURS : Answer.NOT_OURS;
    }

    private static Response status(Channel channel, int p2, int length) {
        try {
            return channel.send(Instruction.STATUS.command(0, p2).expecting(length));
        } catch (ServiceNotAvailableException e) {
            // The transport cannot carry STATUS.
            return new Response(Bytes.EMPTY, NOT_SUPPORTED);
        }
    }
}
