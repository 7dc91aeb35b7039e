package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A logical channel, and what is known to be selected on it (TS 102 221 8.7). */
final class Channel {
    private static final Logger LOG = LoggerFactory.getLogger(Channel.class);
    private static final int MAX_NUMBER = 19;
    private static final int CLOSE = 0x80;
    private static final Bytes EXTENDED_CHANNELS = Bytes.of(0xA9, 0x02, 0x81, 0x00);

    private final Transport transport;
    private final int number;

    /** The session last activated here. Another program may have activated its own since. */
    @Nullable
    Session lastActive;

    /** Whether {@link #lastActive} is known to be active still. */
    boolean confirmed;

    @Nullable
    FilePath directory;

    @Nullable
    FilePath file;

    Channel(Transport transport, int number) {
        this.transport = transport;
        this.number = number;
    }

    int number() {
        return number;
    }

    Transport transport() {
        return transport;
    }

    Response send(Command command) {
        Response response;
        try {
            response = command.sendTo(transport, number);
        } catch (UsimException e) {
            forget();
            throw e;
        }
        LOG.trace("{} on channel {}: {}", command, number, response);
        return response;
    }

    /** Asks the card for another channel (11.1.17). Empty if it has none to give. */
    Optional<Channel> openAnother(boolean extended) {
        if (extended) {
            // 11.1.19.2.2. A card that refuses this may still grant channels 1 to 3.
            send(Instruction.TERMINAL_CAPABILITY.command(0, 0).withData(EXTENDED_CHANNELS));
        }
        Response response = send(Instruction.MANAGE_CHANNEL.command(0, 0).expecting(1));
        int granted = response.status().isSuccess() && response.data().length() == 1
                ? response.data().get(0)
                : 0;
        return granted >= 1 && granted <= MAX_NUMBER ? Optional.of(new Channel(transport, granted)) : Optional.empty();
    }

    void closeAnother(Channel other) {
        send(Instruction.MANAGE_CHANNEL.command(CLOSE, other.number));
    }

    void forgetSelection() {
        directory = null;
        file = null;
    }

    void forget() {
        confirmed = false;
        forgetSelection();
    }
}
