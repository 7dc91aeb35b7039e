package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A logical channel (TS 102 221 8.7), and the only way from the library to the card. Every command passes {@link #send},
 * and so the {@link PinGuard}, the {@link Selection}, the one exchange of {@link Command#sendTo}, and the card's
 * watch on the link that ends sessions.
 */
final class Channel {
    private static final Logger LOG = LoggerFactory.getLogger(Channel.class);
    private static final int MAX_NUMBER = 19;
    private static final int CLOSE = 0x80;

    private final Card card;
    private final Transport transport;
    private final int number;
    private final Selection selection = new Selection();

    Channel(Card card, Transport transport, int number) {
        this.card = card;
        this.transport = transport;
        this.number = number;
    }

    int number() {
        return number;
    }

    Transport transport() {
        return transport;
    }

    Selection selection() {
        return selection;
    }

    Response send(Command command) {
        return send(command, false);
    }

    Response send(Command command, boolean lastTryAllowed) {
        selection.admit(command);
        Effect effect = Effect.of(command);
        if (effect.writes() || effect.isOpaque()) {
            card.fileChanges(effect.isOpaque() || Effect.namesFile(command) ? null : selection.file);
        }
        if (effect != Effect.PIN || command.dataLength() == 0) {
            return exchange(command, transport);
        }
        return card.pins().present(this, command, lastTryAllowed, () -> {
            if (command.header().get(1) != Instruction.VERIFY_PIN.ins()) {
                card.adfsChange();
            }
            return exchange(command, transport);
        });
    }

    /** Sends a question that has no data, framed as on T=0. */
    Response sendWithP3(Command question) {
        return exchange(question, new ForwardingTransport(transport) {
            @Override
            public Protocol protocol() {
                return Protocol.T0;
            }
        });
    }

    private Response exchange(Command command, Transport over) {
        Response response;
        try {
            response = command.sendTo(over, number);
        } catch (LinkException | MalformedDataException e) {
            // It may have run.
            selection.observe(command, StatusWord.OK);
            selection.leftInAdf = false;
            card.failed(e);
            throw e;
        } catch (ServiceNotAvailableException e) {
            // The transport cannot carry this command. It may have begun to carry out a selection.
            if (Effect.of(command) == Effect.SELECTS) {
                selection.forgetPlace();
            }
            throw e;
        }
        LOG.trace("{} on channel {}: {}", command, number, response);
        selection.observe(command, response.status());
        card.answered(response.status());
        return response;
    }

    /** The FCP of the current directory, from a STATUS if need be, which moves nothing. */
    Optional<Fcp> directoryFcp() {
        return selection.adf != null
                ? Optional.of(selection.adf)
                : fcpIn(send(Instruction.STATUS.command(0, 0).expectingData()));
    }

    /** Empty for a refusal, and for anything that is not an FCP. */
    static Optional<Fcp> fcpIn(Response response) {
        try {
            return Selection.isSelected(response.status()) ? Optional.of(Fcp.parse(response.data())) : Optional.empty();
        } catch (MalformedDataException e) {
            LOG.debug("The card gave no usable FCP", e);
            return Optional.empty();
        }
    }

    /** Asks the card for another channel (11.1.17). Empty if it has none to give. */
    Optional<Channel> openAnother() {
        Response response = send(Instruction.MANAGE_CHANNEL.command(0, 0).expecting(1));
        int granted = response.status().isSuccess() && response.data().length() == 1
                ? response.data().get(0)
                : 0;
        return granted >= 1 && granted <= MAX_NUMBER && granted != number
                ? Optional.of(card.granted(granted))
                : Optional.empty();
    }

    void closeAnother(Channel other) {
        send(Instruction.MANAGE_CHANNEL.command(CLOSE, other.number));
    }
}
