package io.usim4j.apdu;

import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One command and the exchanges that it takes to get its whole answer (TS 102 221 7.3.1.1). It keeps the promise that a
 * command which may have run is never sent again: this is the only caller of the transport.
 */
final class Exchange {
    private static final int MAX_FETCHED = 65_536;
    private static final int MAY_BE_CORRUPT = 0x6281;
    private static final int NOTHING_FOUND = 0x6282;

    private final Transport transport;
    private final int channel;
    private final Transport.Protocol protocol;

    Exchange(Transport transport, int channel) {
        this.transport = transport;
        this.channel = channel;
        this.protocol = transport.protocol();
    }

    Response run(Command command) {
        Response first = sendWithRightLe(command);
        if (isWrongLe(first) && command.dataLength() > 0 && command.expectsData()) {
            // 7.3.1.1.5.2: this answers a GET RESPONSE that the transport sent, so the command itself has run.
            return fetch(
                    command,
                    new Response(
                            Bytes.EMPTY, new StatusWord(0x6100 | first.status().sw2())));
        }
        // As success, it would say of an empty VERIFY that the key is verified and has all its tries.
        if (isWaiting(first) && !(is(command, Instruction.VERIFY_PIN) && command.dataLength() == 0)) {
            // Some cards offer an FCP that nobody asked for.
            return command.expectsData() ? fetch(command, first) : new Response(first.data(), StatusWord.OK);
        }
        return mayHideData(command, first) ? fetchBehindWarning(command, first) : first;
    }

    private static boolean is(Command command, Instruction instruction) {
        return command.header().get(1) == instruction.ins();
    }

    private static boolean isWaiting(Response response) {
        return response.status().sw1() == 0x61;
    }

    private static boolean isWrongLe(Response response) {
        return response.status().sw1() == 0x6C;
    }

    /** 7.3.1.1.4: only case 4 on T=0, so the 63Cx of VERIFY is never followed by a fetch. */
    private boolean mayHideData(Command command, Response response) {
        StatusWord status = response.status();
        boolean searchMissed = is(command, Instruction.SEARCH_RECORD) && status.value() == NOTHING_FOUND;
        return protocol != Transport.Protocol.T1
                && !searchMissed
                && command.dataLength() > 0
                && command.expectsData()
                && response.data().isEmpty()
                && (status.isWarning() || (status.isSuccess() && !status.equals(StatusWord.OK)));
    }

    /** Annex C.1.7: the result is the fetched data with the first status word, unless the data is in doubt. */
    private Response fetchBehindWarning(Command command, Response warning) {
        Response first = getResponse(Command.MAX_RESPONSE);
        Response fetched = isWaiting(first) ? fetch(command, first) : first;
        StatusWord status = fetched.status();
        if (status.value() == MAY_BE_CORRUPT) {
            return fetched;
        }
        return new Response(status.isSuccess() || status.isWarning() ? fetched.data() : Bytes.EMPTY, warning.status());
    }

    private Response fetch(Command command, Response first) {
        List<Bytes> parts = new ArrayList<>();
        parts.add(first.data());
        int total = 0;
        Response last = first;
        while (isWaiting(last)) {
            last = getResponse(last.status().lengthInSw2());
            StatusWord status = last.status();
            if (last.data().isEmpty() || !(isWaiting(last) || status.isSuccess() || status.isWarning())) {
                throw new LinkException(
                        LinkException.Reason.RESPONSE_LOST,
                        "The card accepted " + command.name() + ", but its response was lost (GET RESPONSE gave "
                                + status + "). The command has run, so it was not repeated");
            }
            total += last.data().length();
            if (total > MAX_FETCHED) {
                throw new MalformedDataException(
                        "response to " + command.name(), total, "it does not end within the limit of 64 KiB");
            }
            parts.add(last.data());
        }
        return new Response(Bytes.concat(parts), last.status());
    }

    /** 12.1.1: the class is 0X or 4X, even after an 8X command. */
    private Response getResponse(int length) {
        return sendWithRightLe(Instruction.GET_RESPONSE.command(0, 0).expecting(length));
    }

    /** 6Cxx to a command without data means that it did not run, so sending it again runs nothing twice. */
    private Response sendWithRightLe(Command command) {
        Response response = send(command);
        return isWrongLe(response) && command.expectsData() && command.dataLength() == 0
                ? send(command.expecting(response.status().lengthInSw2()))
                : response;
    }

    private Response send(Command command) {
        byte[] frame = command.frame(channel, protocol);
        byte[] answer;
        try {
            answer = transport.transmit(frame);
        } catch (UsimException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
            throw new LinkException(
                    LinkException.Reason.FAILED, "The link failed during " + command.name() + ": " + cause, e);
        } finally {
            if (command.isSecret()) {
                Arrays.fill(frame, (byte) 0);
            }
        }
        if (answer == null || answer.length < 2) {
            throw new LinkException(
                    LinkException.Reason.FAILED, "The answer to " + command.name() + " has no status word");
        }
        Bytes bytes = Bytes.of(answer);
        int end = answer.length - 2;
        return new Response(bytes.slice(0, end), new StatusWord(bytes.get(end) << 8 | bytes.get(end + 1)));
    }
}
