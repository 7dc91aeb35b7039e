package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Tlv;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The blocks of an AUTHENTICATE with the odd instruction code (TS 102 221 11.1.16). */
final class AuthenticationChain {
    private static final int FIRST_DATA = 0x80;
    private static final int NEXT_DATA = 0x00;
    private static final int DATA_AGAIN = 0x40;
    private static final int FIRST_RESPONSE = 0xA0;
    private static final int NEXT_RESPONSE = 0x20;
    private static final int RESPONSE_AGAIN = 0x60;
    private static final int MAX_INPUT = 0x10000;

    private final int context;
    private final Blocks input;
    private @Nullable Blocks output;

    private AuthenticationChain(int context, int size) {
        this.context = context;
        this.input = new Blocks(new byte[size]);
    }

    /** Takes one command. The operation runs once, when the response is first asked for. */
    static Reply advance(Channel channel, Command command, Function<Tlv, byte[]> operation) {
        if (command.p1 == FIRST_DATA) {
            Tlv header = Tlv.header(command.requireData());
            Refusal.unless(header.isDer(), Sw.BAD_DATA);
            Refusal.unless(header.size() <= MAX_INPUT, Sw.NO_SPACE);
            Refusal.unless(command.data.length <= header.size(), Sw.WRONG_LENGTH);
            channel.chain = new AuthenticationChain(command.p2, header.size());
        }
        AuthenticationChain chain = Refusal.ifNull(channel.chain, Sw.CONDITIONS_NOT_MET);
        Refusal.unless(chain.context == command.p2, Sw.BAD_P1_P2);
        return switch (command.p1) {
            case FIRST_DATA, NEXT_DATA, DATA_AGAIN -> chain.receive(command);
            case FIRST_RESPONSE -> chain.respond(channel, command, operation);
            case NEXT_RESPONSE -> chain.started().sendNext(command);
            case RESPONSE_AGAIN -> chain.started().sendAgain(command);
            default -> throw new Refusal(Sw.BAD_P1_P2);
        };
    }

    private Reply receive(Command command) {
        Refusal.unless(output == null, Sw.CONDITIONS_NOT_MET);
        if (command.p1 == DATA_AGAIN) {
            input.receiveAgain(command.requireData());
        } else {
            input.receiveNext(command.requireData());
        }
        return Reply.status(input.isComplete() ? Sw.RESPONSE_AVAILABLE : Sw.MORE_EXPECTED);
    }

    private Reply respond(Channel channel, Command command, Function<Tlv, byte[]> operation) {
        command.requireOnlyLe();
        Refusal.unless(input.isComplete(), Sw.CONDITIONS_NOT_MET);
        if (output == null) {
            // A refusal ends the chain. A result is kept, so that asking again after 6Cxx runs nothing twice.
            channel.chain = null;
            output = new Blocks(operation.apply(
                    Tlv.get(Tlv.list(input.bytes), Tlv.header(input.bytes).tag())));
            channel.chain = this;
        }
        Refusal.unless(!output.hasStarted(), Sw.CONDITIONS_NOT_MET);
        return output.sendNext(command);
    }

    private Blocks started() {
        Blocks blocks = Refusal.ifNull(output, Sw.CONDITIONS_NOT_MET);
        Refusal.unless(blocks.hasStarted(), Sw.CONDITIONS_NOT_MET);
        return blocks;
    }
}
