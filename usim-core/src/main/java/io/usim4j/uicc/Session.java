package io.usim4j.uicc;

import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.ActiveApplication.Answer;
import io.usim4j.uicc.Selection.Certainty;
import io.usim4j.uicc.internal.SessionLife;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The sessions of one application (TS 102 221 8.5): finds it a channel, selects it, and makes sure that it is still the
 * active one. Once the card has said which application it is, no other of its kind will do.
 */
final class Session {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final int FIRST = 0x00;
    private static final int LAST = 0x01;

    private final Card card;
    private final Bytes prefix;
    private final ChannelMode mode;
    private final boolean lastSelected;
    private volatile SessionLife life = new SessionLife();
    private @Nullable Channel channel;
    private boolean attached;

    /** The AID, or its first bytes, that the card accepted. */
    private Bytes name;

    private ActiveApplication active;

    /** An empty prefix stands for no application. */
    Session(Card card, Bytes prefix, ChannelMode mode, boolean lastSelected) {
        this.card = card;
        this.prefix = prefix;
        this.mode = mode;
        this.lastSelected = lastSelected;
        this.name = prefix;
        this.active = anyOfItsKind();
    }

    boolean isAttached() {
        return attached;
    }

    SessionLife life() {
        return life;
    }

    /** Ends the present session. A later one starts with no keys. */
    void end() {
        SessionLife over = life;
        life = new SessionLife();
        over.end();
    }

    /** The application's channel. The first call, and the first after {@link #leave}, selects the application. */
    Channel channel() {
        if (channel == null) {
            channel = prefix.isEmpty() ? card.basicChannel() : start();
        }
        return channel;
    }

    /** Whether 7FFF is known, or at least presumed, to mean this application. */
    boolean isActive() {
        Selection selection = channel().selection();
        return selection.session == this && selection.certainty != Certainty.UNKNOWN;
    }

    /** Makes 7FFF mean this application. With {@code forDirectory}, the current directory may become known too. */
    void ensureActive(boolean forDirectory) {
        if (!isActive()) {
            confirm(forDirectory);
        }
    }

    /** As {@link #ensureActive}, but asks again where that was content to presume. */
    void ensureConfirmed() {
        if (!isActive() || channel().selection().certainty == Certainty.PRESUMED) {
            confirm(false);
        }
    }

    private void confirm(boolean forDirectory) {
        if (prefix.isEmpty()) {
            throw new ServiceNotAvailableException("This file or command needs an application, and none is open");
        }
        Selection selection = channel().selection();
        Answer answer = attached || selection.session == this ? active.ask(channel(), forDirectory) : Answer.NOT_OURS;
        if (answer == Answer.OURS || (answer == Answer.UNKNOWN && attached)) {
            selection.session = this;
            selection.certainty = answer == Answer.OURS ? Certainty.CONFIRMED : Certainty.PRESUMED;
        } else {
            activate();
        }
    }

    /** Starts a new session of the same application, whose old one is over. */
    void activate() {
        end();
        channel().selection().forget();
        if (attached) {
            throw new ServiceNotAvailableException(Aids.name(prefix) + " is not active on channel "
                    + channel().number() + ", and only the platform may select it there");
        }
        Bytes whole = active.aid().orElse(name);
        StatusWord status = select(channel(), whole, FIRST, active);
        if (!status.isSuccess()) {
            // Never "not found", which callers would take to be said of their file.
            String advice = Selector.isNotFound(status) ? "; if the card has been changed, reconnect" : "";
            throw refusal(status).because(CardRefusedException.Reason.OTHER, status.meaning() + advice);
        }
    }

    /** The whole AID, for which the card is asked if it has not given it yet. */
    Optional<Bytes> wholeAid() {
        if (!prefix.isEmpty() && !active.aid().isPresent()) {
            ensureActive(false);
            if (!active.aid().isPresent() && active.ask(channel(), false) == Answer.NOT_OURS) {
                activate();
            }
        }
        return active.aid();
    }

    /** Takes the whole AID from the ADF's FCP, which spares a question later. */
    void learnFrom(Fcp adf) {
        active.judge(adf);
    }

    void forget() {
        if (channel != null) {
            channel.selection().forget();
        }
    }

    void forgetCard() {
        card.forget();
    }

    void forgetAdf() {
        if (channel != null) {
            channel.selection().adf = null;
        }
    }

    /** Gives the channel back. A dead link has closed it already, so failures are not reported. */
    void leave() {
        Channel own = channel;
        channel = null;
        if (own == null || own == card.basicChannel()) {
            return;
        }
        try {
            if (attached) {
                own.transport().close();
            } else {
                card.hold(() -> {
                    card.basicChannel().closeAnother(own);
                    return true;
                });
            }
        } catch (UsimException e) {
            LOG.debug("Could not close channel {}", own.number(), e);
        }
    }

    private Channel start() {
        if (mode == ChannelMode.ATTACHED) {
            return attachToBasicChannel();
        }
        Optional<Transport> byPlatform = openByPlatform();
        if (byPlatform.isPresent()) {
            return attach(new Channel(card, byPlatform.get(), byPlatform.get().channel()), Certainty.CONFIRMED);
        }
        attached = false;
        card.capability().tell(card.basicChannel(), mode == ChannelMode.EXTENDED_LOGICAL);
        Optional<Channel> logical = mode == ChannelMode.BASIC
                ? Optional.empty()
                : card.basicChannel().openAnother().flatMap(this::startOrGiveBack);
        return logical.orElseGet(() -> startOn(card.basicChannel()));
    }

    private Optional<Transport> openByPlatform() {
        Bytes known = active.aid().orElse(name);
        try {
            Optional<Transport> opened = card.transport().openApplication(known);
            name = known;
            return opened;
        } catch (ServiceNotAvailableException missing) {
            // The card may have been changed, or may have only a USIM without an IMSI.
            Bytes other = known.equals(prefix) ? Aids.standIn(prefix) : prefix;
            if (other.equals(known)) {
                throw missing;
            }
            try {
                Optional<Transport> opened = card.transport().openApplication(other);
                name = other;
                return opened;
            } catch (ServiceNotAvailableException e) {
                throw missing;
            }
        }
    }

    /** On a shared channel the card is asked at once, as the platform may later select another of the same kind. */
    private Channel attachToBasicChannel() {
        boolean dedicated = card.transport().isDedicated();
        Channel basic = attach(card.basicChannel(), dedicated ? Certainty.PRESUMED : Certainty.UNKNOWN);
        if (!dedicated) {
            try {
                active.ask(basic, false);
            } catch (LinkException e) {
                LOG.debug("The card is not ready to name its application", e);
            }
        }
        return basic;
    }

    private Channel attach(Channel given, Certainty certainty) {
        attached = true;
        active = anyOfItsKind();
        given.selection().session = this;
        given.selection().certainty = certainty;
        given.selection().leftInAdf = true;
        return given;
    }

    private ActiveApplication anyOfItsKind() {
        return new ActiveApplication(aid -> Aids.fits(aid, prefix) || Aids.fits(aid, Aids.standIn(prefix)));
    }

    /** Some cards and readers open a channel and then refuse every command on it. */
    private Optional<Channel> startOrGiveBack(Channel logical) {
        try {
            return Optional.of(startOn(logical));
        } catch (CardRefusedException e) {
            LOG.debug("Channel {} does not work", logical.number(), e);
            card.basicChannel().closeAnother(logical);
            return Optional.empty();
        } catch (ServiceNotAvailableException | MalformedDataException e) {
            card.basicChannel().closeAnother(logical);
            throw e;
        }
    }

    /** After a reconnection it is the same application again, unless this is another card that lacks it. */
    private Channel startOn(Channel free) {
        Bytes known = active.aid().orElse(name);
        if (!known.equals(prefix)) {
            try {
                selectFirstTime(free, known, false);
                return free;
            } catch (ServiceNotAvailableException e) {
                LOG.debug("The card has been changed", e);
            }
        }
        selectFirstTime(free, prefix, lastSelected);
        return free;
    }

    /** The prefix is the cheap first try. Some cards take only the AID that EF_DIR lists, and some do not tell theirs. */
    private void selectFirstTime(Channel free, Bytes wanted, boolean last) {
        if (last && selectNew(free, wanted, LAST).isSuccess()) {
            return;
        }
        StatusWord status = selectNew(free, wanted, FIRST);
        if (status.isSuccess() && (active.aid().isPresent() || !isAmbiguous(free, wanted, FIRST))) {
            return;
        }
        ApplicationFinder finder = new ApplicationFinder(card, free, wanted);
        Optional<Bytes> listed = finder.find();
        if (listed.isPresent()) {
            status = selectNew(free, listed.get(), FIRST);
            if (!status.isSuccess()) {
                throw refusal(status);
            }
        } else if (!status.isSuccess()) {
            throw finder.failure(status);
        }
    }

    private StatusWord selectNew(Channel free, Bytes wanted, int occurrence) {
        ActiveApplication candidate = new ActiveApplication(aid -> Aids.fits(aid, wanted));
        StatusWord status = select(free, wanted, occurrence, candidate);
        if (status.isSuccess()) {
            name = wanted;
            active = candidate;
            LOG.debug("Selected {} on channel {}", wanted, free.number());
        }
        return status;
    }

    /** Whether the same SELECT could reach another application next time, or has done so this time. */
    private static boolean isAmbiguous(Channel on, Bytes wanted, int occurrence) {
        return wanted.length() < Aids.MAX_LENGTH
                && (occurrence == LAST || !on.transport().isDedicated());
    }

    private StatusWord select(Channel on, Bytes wanted, int occurrence, ActiveApplication expected) {
        boolean withFcp = isAmbiguous(on, wanted, occurrence);
        Answer answer;
        StatusWord status = StatusWord.OK;
        try {
            Response response = on.send(Selector.byAid(wanted, occurrence, withFcp));
            status = response.status();
            if (!status.isSuccess()) {
                return status;
            }
            answer = withFcp ? Channel.fcpIn(response).map(expected::judge).orElse(Answer.UNKNOWN) : Answer.OURS;
            answer = answer == Answer.UNKNOWN ? expected.byName(on) : answer;
        } catch (LinkException e) {
            answer = e.reason() == LinkException.Reason.RESPONSE_LOST ? expected.byName(on) : Answer.UNKNOWN;
            if (answer != Answer.OURS) {
                throw e;
            }
        }
        if (answer == Answer.NOT_OURS) {
            throw new ServiceNotAvailableException(
                    "The card selected another application when it was asked for the " + Aids.name(wanted));
        }
        on.selection().session = this;
        on.selection().certainty = Certainty.CONFIRMED;
        on.selection().arrived(FilePath.ADF, true);
        return status;
    }

    private CardRefusedException refusal(StatusWord status) {
        return new CardRefusedException("SELECT", status.value(), status.meaning()).in(Aids.name(prefix));
    }
}
