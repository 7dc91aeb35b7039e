package io.usim4j.session;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Iccid;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.internal.CardControl;
import io.usim4j.uicc.internal.Internals;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds out whether a session's card is still there (TS 102 221 14.5.2), and if not, what is. */
final class PresenceDetection {
    private final Application application;
    private final Internals internals;
    private final CardControl card;

    /** The length of the last answer, which as Le saves a 6Cxx on T=0. */
    private int length = Command.MAX_RESPONSE;

    PresenceDetection(Application application) {
        this.application = application;
        this.internals = Internals.of(application);
        this.card = internals.control();
    }

    /** Ends the session unless the card shows that it is as it was. A link that fails has ended it already. */
    void check(Optional<Iccid> known) {
        try {
            if (application.procedure(() -> isAsItWas(known))) {
                return;
            }
        } catch (UsimException e) {
            rethrowIfClosed(e);
        }
        internals.endCardSession();
    }

    private boolean isAsItWas(Optional<Iccid> known) {
        // Every card starts in the MF, so only a directory of the application proves anything.
        Response response = internals.send(Instruction.STATUS.command(0, 0).expecting(length));
        Optional<FilePath> directory = card.directory();
        boolean answered = response.status().isSuccess() && !response.data().isEmpty();
        if (answered) {
            length = Math.min(response.data().length(), Command.MAX_RESPONSE);
            if (directory.isPresent() && !describes(Fcp.parse(response.data()), directory.get())) {
                return false;
            }
        }
        // Where others reach the card, one of them may have selected the same directory on another.
        return (answered && card.isDedicated()) || iccid().value().equals(known);
    }

    private boolean describes(Fcp fcp, FilePath directory) {
        if (!directory.equals(FilePath.ADF)) {
            return fcp.fileId().equals(OptionalInt.of(directory.fileId()));
        }
        // An ADF's own identifier is any that no other directory has.
        return fcp.aid().isPresent()
                ? card.applications(fcp.aid().get()).contains(application)
                : fcp.fileId().orElse(FilePath.ADF.fileId()) == FilePath.ADF.fileId();
    }

    /** For a session that is over. It connects again if need be, as only then can a new card answer. */
    Presence identify(Optional<Iccid> known) {
        try {
            Reading<Iccid> now;
            try {
                now = iccid();
            } catch (LinkException e) {
                application.reconnect();
                now = iccid();
            }
            if (now.status() == Reading.Status.REFUSED) {
                return Presence.MISSING;
            }
            return known.isPresent() && now.value().equals(known) ? Presence.RESET : Presence.CHANGED;
        } catch (ServiceNotAvailableException | MalformedDataException e) {
            return Presence.CHANGED;
        } catch (UsimException e) {
            rethrowIfClosed(e);
            return Presence.MISSING;
        }
    }

    private Reading<Iccid> iccid() {
        return application.procedure(() -> {
            application.refresh();
            return CardFiles.of(application).tryRead(UsimFiles.ICCID);
        });
    }

    private static void rethrowIfClosed(UsimException failure) {
        if (failure instanceof LinkException link && link.reason() == LinkException.Reason.CLOSED) {
            throw link;
        }
    }
}
