package io.usim4j.modem;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import java.util.function.UnaryOperator;

/** A way to one application: the channel for the class byte, how to send, and how to give the channel back. */
record Route(int channel, UnaryOperator<byte[]> transmit, Runnable release) {
    private static final int UNKNOWN_INSTRUCTION = 0x6D00;

    /** On channel 0, where there is nothing to give back. */
    static Route basic(UnaryOperator<byte[]> transmit) {
        return new Route(0, transmit, () -> {});
    }

    /** For a modem that refuses STATUS here, which the library can do without as it does on a card that lacks it. */
    Route withoutStatus() {
        return new Route(
                channel,
                command -> new Apdu(command).is(Instruction.STATUS)
                        ? Apdu.response(Bytes.EMPTY, UNKNOWN_INSTRUCTION)
                        : transmit.apply(command),
                release);
    }

    Response send(Command command, Transport.Protocol protocol) {
        return command.sendTo(asTransport(protocol), channel);
    }

    Transport asTransport(Transport.Protocol protocol) {
        return new ForwardingTransport(transmit::apply) {
            @Override
            public Protocol protocol() {
                return protocol;
            }
        };
    }
}
