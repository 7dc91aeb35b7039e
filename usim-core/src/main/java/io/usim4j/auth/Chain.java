package io.usim4j.auth;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.TlvCursor;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.internal.Internals;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** AUTHENTICATE with the odd INS: one TLV each way, in blocks (TS 102 221 11.1.16). */
final class Chain {
    private static final Logger LOG = LoggerFactory.getLogger(Chain.class);
    private static final int FIRST_DATA = 0x80;
    private static final int NEXT_DATA = 0x00;
    private static final int RETRANSMIT_DATA = 0x40;
    private static final int FIRST_RESPONSE = 0xA0;
    private static final int NEXT_RESPONSE = 0x20;
    private static final int RETRANSMIT_RESPONSE = 0x60;
    private static final int RESPONSE_AVAILABLE = 0x62F3;
    private static final int MAY_BE_CORRUPT = 0x6281;
    private static final int LONGEST_HEADER = 5;

    private final Internals card;
    private final int p2;
    private boolean retransmitted;

    Chain(Internals card, int p2) {
        this.card = card;
        this.p2 = p2;
    }

    Response run(Bytes data, int firstLe) {
        Response sent = sendData(data);
        if (retransmitted && wantsMore(sent)) {
            // The card may never have seen the block that was repeated. Nothing has run yet, so begin again.
            sent = sendData(data);
        }
        return isComplete(sent) ? fetchResponse(firstLe) : sent;
    }

    private static boolean isComplete(Response sent) {
        return sent.status().value() == RESPONSE_AVAILABLE
                || (sent.status().isSuccess() && sent.data().isEmpty());
    }

    private static boolean wantsMore(Response sent) {
        return sent.status().value() == 0x63F1 || sent.status().value() == 0x63F2;
    }

    /** The answer to the last block, or to the one that the card refused. */
    private Response sendData(Bytes data) {
        int at = 0;
        while (true) {
            int end = Math.min(data.length(), at + Command.MAX_DATA);
            Response response = sendBlock(at == 0, end == data.length(), data.slice(at, end));
            if (end < data.length() && isComplete(response)) {
                throw new MalformedDataException(
                        AuthCommand.RESPONSE, 0, "the card stopped after " + end + " of " + data.length() + " bytes");
            }
            if (end == data.length() || !wantsMore(response)) {
                return response;
            }
            at = end;
        }
    }

    /** The last block is never repeated, as some cards run the operation as soon as they have it. */
    private Response sendBlock(boolean first, boolean last, Bytes block) {
        try {
            return first
                    ? card.send(command(FIRST_DATA).withData(block))
                    : card.sendNext(command(NEXT_DATA).withData(block));
        } catch (LinkException e) {
            if (last) {
                throw e;
            }
            requirePassing(e);
            retransmitted = true;
            return first
                    ? card.send(command(FIRST_DATA).withData(block))
                    : card.sendNext(command(RETRANSMIT_DATA).withData(block));
        }
    }

    /** The card runs the operation at the first request, so that one is never sent again. */
    private Response fetchResponse(int firstLe) {
        List<Bytes> blocks = new ArrayList<>();
        int received = 0;
        int declared = -1;
        Response block = fetchBlock(FIRST_RESPONSE, firstLe, Bytes.EMPTY);
        while (hasMore(block)) {
            // Short blocks are joined, so that a card that sends a byte at a time costs no more memory than its bytes.
            boolean joins = !blocks.isEmpty() && blocks.get(blocks.size() - 1).length() < Command.MAX_DATA;
            blocks.add(joins ? Bytes.concat(blocks.remove(blocks.size() - 1), block.data()) : block.data());
            received += block.data().length();
            if (declared < 0 && received >= LONGEST_HEADER) {
                TlvCursor header = new TlvCursor(AuthCommand.RESPONSE, Bytes.concat(blocks), 0);
                header.readHeader();
                declared = header.valueStart() + header.valueLength();
            }
            if (block.data().isEmpty() || (declared >= 0 && received >= declared)) {
                throw new MalformedDataException(
                        AuthCommand.RESPONSE, received, "the card announces more, but has none left to send");
            }
            int le = declared < 0 ? Command.MAX_RESPONSE : Math.min(declared - received, Command.MAX_RESPONSE);
            block = fetchBlock(NEXT_RESPONSE, le, block.data());
        }
        blocks.add(block.data());
        return new Response(Bytes.concat(blocks), block.status());
    }

    private Response fetchBlock(int p1, int le, Bytes previous) {
        Command again = command(RETRANSMIT_RESPONSE).expecting(le);
        Response block;
        try {
            block = card.sendNext(command(p1).expecting(le));
        } catch (LinkException e) {
            requirePassing(e);
            block = card.sendNext(again);
            // Nothing, or the block before, means that the card never saw the request.
            if (block.data().isEmpty() || block.data().equals(previous)) {
                throw e;
            }
            return block;
        }
        return block.status().value() == MAY_BE_CORRUPT ? card.sendNext(again) : block;
    }

    private static boolean hasMore(Response block) {
        return block.status().value() == 0x62F1 || block.status().value() == 0x62F2;
    }

    /** A card that was removed or reset has lost the chain. */
    private static void requirePassing(LinkException failure) {
        switch (failure.reason()) {
            case TIMEOUT, RESPONSE_LOST, FAILED -> LOG.debug("Retransmitting a block", failure);
            default -> throw failure;
        }
    }

    private Command command(int p1) {
        return Instruction.AUTHENTICATE_ODD.command(p1, p2);
    }
}
