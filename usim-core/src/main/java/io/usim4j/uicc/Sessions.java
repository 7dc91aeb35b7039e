package io.usim4j.uicc;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a channel for an application, and gives it back. */
final class Sessions {
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

    private Sessions() {}

    static Session start(Card card, Bytes aid, ChannelMode mode) {
        if (mode == ChannelMode.ATTACHED) {
            return Session.attach(card.basicChannel(), aid);
        }
        Optional<Transport> byPlatform = card.transport().openApplication(aid);
        if (byPlatform.isPresent()) {
            return Session.attach(new Channel(byPlatform.get(), byPlatform.get().channel()), aid);
        }
        Optional<Session> logical = mode == ChannelMode.BASIC
                ? Optional.empty()
                : card.basicChannel()
                        .openAnother(mode == ChannelMode.EXTENDED_LOGICAL)
                        .flatMap(channel -> startOrGiveBack(card, channel, aid));
        return logical.orElseGet(() -> Session.start(card.basicChannel(), aid));
    }

    /** Some cards and readers open a channel and then refuse every command on it. */
    private static Optional<Session> startOrGiveBack(Card card, Channel channel, Bytes aid) {
        try {
            return Optional.of(Session.start(channel, aid));
        } catch (CardRefusedException e) {
            LOG.debug("Channel {} does not work", channel.number(), e);
            card.basicChannel().closeAnother(channel);
            return Optional.empty();
        } catch (ServiceNotAvailableException | MalformedDataException e) {
            card.basicChannel().closeAnother(channel);
            throw e;
        }
    }

    /** A dead link has ended the session already, so failures are not reported. */
    static void end(Card card, Session session) {
        Channel channel = session.channel();
        if (channel == card.basicChannel()) {
            return;
        }
        try {
            if (session.isAttached()) {
                channel.transport().close();
            } else {
                card.hold(() -> {
                    card.basicChannel().closeAnother(channel);
                    return true;
                });
            }
        } catch (UsimException e) {
            LOG.debug("Could not close channel {}", channel.number(), e);
        }
    }
}
