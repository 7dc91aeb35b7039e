package io.usim4j.uicc;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An application session on one channel: starts it, and makes sure that it is still the active one (8.5). */
final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int BY_AID = 0x04;
    private static final int STATUS_AID = 0x01;
    private static final int DF_NAME = 0x84;
    private static final int MAX_AID = 16;

    private final Channel channel;
    private final Bytes prefix;
    private final boolean attached;
    private @Nullable Bytes fullAid;
    private Bytes selectedBy;
    private boolean statusWorks = true;

    private Session(Channel channel, Bytes prefix, boolean attached) {
        this.channel = channel;
        this.prefix = prefix;
        this.attached = attached;
        this.selectedBy = prefix;
    }

    /** Takes over a session that the platform started. */
    static Session attach(Channel channel, Bytes prefix) {
        Session session = new Session(channel, prefix, true);
        channel.lastActive = session;
        channel.confirmed = true;
        return session;
    }

    /** Starts a session. The prefix is the cheap first try; some cards take only the AID that EF_DIR lists. */
    static Session start(Channel channel, Bytes prefix) {
        Session session = new Session(channel, prefix, false);
        StatusWord status = session.select();
        if (!status.isSuccess()) {
            session.selectedBy = ApplicationFinder.find(channel, prefix, status);
            session.fullAid = session.selectedBy;
            session.activate();
        }
        LOG.debug("Selected {} on channel {}", session.selectedBy, channel.number());
        return session;
    }

    Channel channel() {
        return channel;
    }

    boolean isAttached() {
        return attached;
    }

    /** Makes 7FFF mean this application. Asking is preferred, as selecting it again resets its session (8.5.4). */
    void ensureActive() {
        if (channel.lastActive == this && (channel.confirmed || isStillActive())) {
            channel.confirmed = true;
        } else {
            activate();
        }
    }

    void activate() {
        if (attached) {
            throw new ServiceNotAvailableException(ApplicationFinder.name(prefix) + " is not active on channel "
                    + channel.number() + ", and only the platform may select it there");
        }
        StatusWord status = select();
        if (!status.isSuccess()) {
            throw new CardRefusedException("SELECT", status.value(), status.meaning())
                    .in(ApplicationFinder.name(prefix));
        }
    }

    private StatusWord select() {
        // Only the whole AID tells this application from another of its kind that some other program selected.
        boolean learnAid = fullAid == null && !channel.transport().isDedicated();
        channel.forget();
        channel.lastActive = null;
        Response response;
        try {
            response = channel.send(Selector.command(BY_AID, selectedBy, learnAid));
        } catch (LinkException e) {
            if (e.reason() != LinkException.Reason.RESPONSE_LOST) {
                throw e;
            }
            response = new Response(Bytes.EMPTY, StatusWord.OK);
        }
        if (response.status().isSuccess()) {
            if (learnAid) {
                learn(response.data());
            }
            channel.lastActive = this;
            channel.confirmed = true;
            channel.directory = FilePath.ADF;
        }
        return response.status();
    }

    private void learn(Bytes fcp) {
        try {
            Fcp.parse(fcp).aid().filter(this::isOurs).ifPresent(aid -> fullAid = aid);
        } catch (MalformedDataException e) {
            LOG.debug("The ADF's FCP does not give its AID", e);
        }
    }

    private boolean isStillActive() {
        if (!statusWorks) {
            return attached;
        }
        int length = 2 + (fullAid == null ? MAX_AID : fullAid.length());
        Response response =
                channel.send(Instruction.STATUS.command(0, STATUS_AID).expecting(length));
        Bytes data = response.data();
        if (!response.status().isSuccess()
                || data.length() < 2
                || data.get(0) != DF_NAME
                || data.get(1) != data.length() - 2) {
            statusWorks = !Selector.isUnsupported(response.status());
            return attached;
        }
        boolean ours = isOurs(data.slice(2));
        if (ours) {
            fullAid = data.slice(2);
        }
        return ours;
    }

    private boolean isOurs(Bytes aid) {
        return fullAid == null ? aid.length() <= MAX_AID && aid.startsWith(prefix) : aid.equals(fullAid);
    }
}
