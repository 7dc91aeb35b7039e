package io.usim4j.pcsc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.smartcardio.Card;
import javax.smartcardio.CardChannel;
import javax.smartcardio.CardException;

/**
 * Routes plain command bytes to the provider's channel objects. The providers overwrite the channel in the class byte
 * with the object's own, and hand out such objects only through their own MANAGE CHANNEL.
 */
final class Channels {
    private static final Pattern JDK_RESPONSE =
            Pattern.compile("failed.*: (?:[0-9a-f]{2}:)*([0-9a-f]{2}):([0-9a-f]{2})$");
    private static final Bytes OPEN = Bytes.of(0x00, 0x70, 0x00, 0x00);
    private static final byte CLOSE = (byte) 0x80;
    private static final StatusWord CHANNEL_NOT_SUPPORTED = new StatusWord(0x6881);

    private final Card card;
    private final Wire wire;
    private final CardChannel basic;
    private final Map<Integer, CardChannel> logical = new HashMap<>();

    Channels(Card card, Wire wire) {
        this.card = card;
        this.wire = wire;
        this.basic = card.getBasicChannel();
    }

    byte[] transmit(byte[] command) throws CardException {
        if (command.length < Wire.HEADER) {
            throw failed("Not a command APDU: it has fewer than four bytes");
        }
        if (command[0] >= 0 && command[1] == Instruction.MANAGE_CHANNEL.ins()) {
            return manage(command);
        }
        int number = Command.channelOf(command[0] & 0xFF);
        return wire.transmit(number == 0 ? basic : opened(number), command);
    }

    static boolean closesChannel(byte[] command) {
        return command.length >= Wire.HEADER && command[1] == Instruction.MANAGE_CHANNEL.ins() && command[2] == CLOSE;
    }

    boolean hasLogical() {
        return !logical.isEmpty();
    }

    private CardChannel opened(int number) {
        CardChannel channel = logical.get(number);
        if (channel == null) {
            throw failed("Logical channel " + number + " was not opened through this connection");
        }
        return channel;
    }

    private byte[] manage(byte[] command) throws CardException {
        if (Bytes.of(command).startsWith(OPEN)) {
            return open();
        }
        if (command[2] == CLOSE) {
            return close(command[3] & 0xFF);
        }
        throw failed("javax.smartcardio opens a logical channel only from channel 0, and the card picks its number");
    }

    private byte[] open() throws CardException {
        try {
            CardChannel channel = card.openLogicalChannel();
            logical.put(channel.getChannelNumber(), channel);
            return Bytes.concat(Bytes.of(channel.getChannelNumber()), bytes(StatusWord.OK))
                    .toArray();
        } catch (CardException e) {
            // The providers take only 9000, so a channel granted with 91xx is one that they cannot address.
            StatusWord status = statusIn(e);
            return bytes(status.isSuccess() || status.sw1() == Wire.RESPONSE_WAITING ? CHANNEL_NOT_SUPPORTED : status)
                    .toArray();
        }
    }

    private byte[] close(int number) throws CardException {
        CardChannel channel = opened(number);
        logical.remove(number);
        try {
            channel.close();
            return bytes(StatusWord.OK).toArray();
        } catch (CardException e) {
            return bytes(statusIn(e)).toArray();
        }
    }

    /** The card has few channels, and keeps them open for as long as anyone keeps it powered. */
    void closeAll() throws CardException {
        for (int number : List.copyOf(logical.keySet())) {
            close(number);
        }
    }

    /** The card's answer, which a provider reports as a failure; rethrows a failure of the link itself. */
    private static StatusWord statusIn(CardException e) throws CardException {
        if (Failures.code(e).isPresent()) {
            throw e;
        }
        Matcher response = JDK_RESPONSE.matcher(String.valueOf(e.getMessage()));
        return new StatusWord(
                response.find()
                        ? Integer.parseInt(response.group(1) + response.group(2), 16)
                        : Jnasmartcardio.statusIn(e).orElse(CHANNEL_NOT_SUPPORTED.value()));
    }

    private static Bytes bytes(StatusWord status) {
        return Bytes.ofNumber(status.value(), 2);
    }

    private static LinkException failed(String message) {
        return new LinkException(LinkException.Reason.FAILED, message);
    }
}
