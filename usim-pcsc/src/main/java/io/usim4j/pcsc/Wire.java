package io.usim4j.pcsc;

import io.usim4j.apdu.Transport.Protocol;
import io.usim4j.error.LinkException;
import java.util.Arrays;
import javax.smartcardio.Card;
import javax.smartcardio.CardChannel;
import javax.smartcardio.CardException;
import javax.smartcardio.CommandAPDU;

/** Sends one command on a provider's channel, around the providers' flaws. */
final class Wire {
    static final byte RESPONSE_WAITING = 0x61;
    static final byte WRONG_LE = 0x6C;
    static final int HEADER = 4;

    private final Protocol protocol;
    private final boolean jna;
    private final boolean providerFetches;

    Wire(Card card) {
        this.protocol = switch (String.valueOf(card.getProtocol())) {
            case "T=0" -> Protocol.T0;
            case "T=1" -> Protocol.T1;
            default -> Protocol.UNKNOWN;
        };
        this.jna = Jnasmartcardio.made(card);
        this.providerFetches = AutomaticFetch.isOn(card);
    }

    Protocol protocol() {
        return protocol;
    }

    byte[] transmit(CardChannel channel, byte[] command) throws CardException {
        byte[] answer = send(channel, protocol == Protocol.T0 ? framedForT0(command) : command);
        if (providerFetches
                && AutomaticFetch.isSuspect(command, answer)
                && !AutomaticFetch.isUnknownCommand(send(channel, AutomaticFetch.probeFor(command)))) {
            throw AutomaticFetch.responseLost(command, answer);
        }
        return answer;
    }

    /**
     * TS 102 221 7.3.1.1. Neither provider adds P3, so after 6Cxx both would write the length over P2; and
     * jnasmartcardio leaves Le on a command with data.
     */
    private static byte[] framedForT0(byte[] command) {
        if (command.length == HEADER) {
            return Arrays.copyOf(command, HEADER + 1);
        }
        int lc = command[HEADER] & 0xFF;
        return lc > 0 && command.length == HEADER + 1 + lc + 1 ? Arrays.copyOf(command, command.length - 1) : command;
    }

    private byte[] send(CardChannel channel, byte[] command) throws CardException {
        return jna
                ? Jnasmartcardio.transmit(channel, command)
                : channel.transmit(parse(command)).getBytes();
    }

    private static CommandAPDU parse(byte[] command) {
        try {
            return new CommandAPDU(command);
        } catch (IllegalArgumentException e) {
            // Without the cause, whose message shows bytes of the command.
            throw new LinkException(LinkException.Reason.FAILED, "Not a command APDU: Lc does not match its length");
        }
    }
}
