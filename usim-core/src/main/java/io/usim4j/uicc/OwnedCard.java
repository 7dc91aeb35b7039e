package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.uicc.internal.CardControl;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Carries out {@link CardControl} for one application. */
final class OwnedCard implements CardControl {
    private static final int WILL_TERMINATE = 0x02;
    private static final int NO_DATA = 0x0C;
    private static final int TERMINATION = 0x40;

    private final Application application;
    private final Card card;
    private final Session session;

    OwnedCard(Application application) {
        this.application = application;
        this.card = application.card();
        this.session = application.session();
    }

    @Override
    public boolean isOwnedByPlatform() {
        return card.locked(() -> session.isAttached() || card.transport().isOwnedByPlatform());
    }

    @Override
    public void requireOwnership(String task) {
        if (isOwnedByPlatform()) {
            throw new ServiceNotAvailableException(task + " is left to the modem or platform that owns this card."
                    + " Its files and authentication can be used all the same");
        }
    }

    @Override
    public boolean isDedicated() {
        return card.transport().isDedicated();
    }

    @Override
    public Response sendOnBasicChannel(Command command) {
        return application.procedure(() -> card.basicChannel().send(command));
    }

    @Override
    public int announcedLength() {
        return card.proactive().length.get();
    }

    @Override
    public int takeAnnouncement() {
        return card.proactive().length.getAndSet(0);
    }

    @Override
    public void setAttendant(Runnable attendant) {
        card.proactive().setAttendant(application, attendant);
    }

    @Override
    public boolean isAttendant(Runnable attendant) {
        return card.proactive().isAttendant(attendant);
    }

    @Override
    public List<Application> applications() {
        return card.locked(() -> card.applications().stream()
                .filter(open -> !open.aid().isEmpty())
                .collect(Collectors.toList()));
    }

    @Override
    public List<Application> applications(Bytes aid) {
        return applications().stream()
                // Asking another application for its whole AID may take the channel from this one.
                .filter(open -> open == application || overlap(aid, open.aid()))
                .filter(open -> overlap(aid, open.wholeAid().orElse(open.aid())))
                .collect(Collectors.toList());
    }

    private static boolean overlap(Bytes one, Bytes other) {
        return one.startsWith(other) || other.startsWith(one);
    }

    @Override
    public boolean isUsim() {
        return application.aid().startsWith(Application.USIM)
                || application.aid().startsWith(Application.NON_IMSI_USIM);
    }

    @Override
    public Optional<FilePath> directory() {
        return application.procedure(() -> Optional.ofNullable(session.channel().selection().directory));
    }

    /** Where two applications take turns on one channel, the other's session is over already. */
    private boolean hasSession() {
        return session.channel().selection().session == session;
    }

    @Override
    public void announceTermination() {
        application.procedure(() -> {
            if (hasSession()) {
                session.ensureActive(false);
                session.channel().send(Instruction.STATUS.command(WILL_TERMINATE, NO_DATA));
            }
        });
    }

    /** A card that does not know this form of SELECT ends the session at the next selection or reset. */
    @Override
    public void terminate() {
        application.procedure(() -> {
            try {
                if (hasSession()) {
                    Bytes aid = session.wholeAid().orElse(application.aid());
                    session.channel().send(Selector.byAid(aid, TERMINATION, false));
                }
            } finally {
                // Another application that has the channel stays its owner, so that the next SELECT ends its session.
                if (hasSession()) {
                    session.channel().selection().session = null;
                }
                session.end();
                card.forget();
            }
        });
    }

    @Override
    public void restart() {
        application.procedure(() -> {
            card.forget();
            session.activate();
        });
    }

    @Override
    public boolean startOver(boolean reset) {
        return card.locked(() -> card.startOver(() -> reset && card.transport().resetCard()));
    }

    @Override
    public void sleep() {
        card.locked(() -> card.setAsleep(true));
    }

    @Override
    public Response wake(Command resume) {
        return card.locked(() -> {
            try {
                card.transport().resetCard();
            } catch (LinkException e) {
                card.failed(e);
                throw e;
            } finally {
                card.setAsleep(false);
            }
            return application.procedure(() -> {
                card.forget();
                card.capability().repeat(card.basicChannel());
                return card.basicChannel().send(resume);
            });
        });
    }
}
