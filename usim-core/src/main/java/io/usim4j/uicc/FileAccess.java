package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.internal.SessionLife;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the handles of every file structure share: selection, sending, and explaining a refusal. */
final class FileAccess {
    private final Application application;
    private final FilePath path;

    FileAccess(Application application, FilePath path) {
        this.application = application;
        this.path = Objects.requireNonNull(path, "path");
    }

    FilePath path() {
        return path;
    }

    <T extends @Nullable Object> T procedure(Supplier<T> steps) {
        return application.procedure(steps);
    }

    void procedure(Runnable steps) {
        application.procedure(steps);
    }

    /** The FCP, which must give one of these structures. */
    Fcp describe(FileStructure... expected) {
        Fcp fcp = application.describe(path);
        if (!Arrays.asList(expected).contains(fcp.structure())) {
            throw new MalformedDataException(
                    path.toString(), 0, "its structure is " + fcp.structure() + ", not " + expected[0]);
        }
        return fcp;
    }

    /** Sends a command with this file current. */
    Response send(Command command) {
        Response response = selectAndSend(command);
        StatusWord status = response.status();
        boolean denied = status.sw1() == 0x69 && PinNeed.mayCause(status.value());
        return denied && wasUnderOtherRules() ? selectAndSend(command) : response;
    }

    private Response selectAndSend(Command command) {
        if (Effect.of(command).writes() && path.startsWith(FilePath.ADF)) {
            application.session().ensureConfirmed();
        }
        try {
            application.selector().selectFile(path);
        } catch (CardRefusedException e) {
            throw PinNeed.explain(application, e);
        }
        return application.session().channel().send(command);
    }

    /**
     * The active application's access rules hold under the MF too (TS 102 221 9.3.1). Making sure of ours only after a
     * refusal costs nothing otherwise.
     */
    private boolean wasUnderOtherRules() {
        Session session = application.session();
        if (application.aid().isEmpty() || session.isActive()) {
            return false;
        }
        SessionLife before = session.life();
        session.ensureActive(false);
        return before.hasEnded();
    }

    /** Changes the file or fails. 63Cx is success after the card's own retries (TS 102 221 10.2.1.3). */
    void change(Command command) {
        StatusWord status = send(command).status();
        if (!status.isSuccess() && !status.counter().isPresent()) {
            throw refused(command, status);
        }
    }

    UsimException refused(Command command, StatusWord status) {
        // In case the refusal came from a selection that was not what it was thought to be.
        application.session().channel().selection().forgetPlace();
        CardRefusedException refusal =
                new CardRefusedException(command.name(), status.value(), status.meaning()).in(path.toString());
        // Cards differ in the status word for a deactivated file.
        if (status.sw1() == 0x69 && status.value() != 0x6982 && status.value() != 0x6984 && isDeactivated()) {
            return refusal.because(CardRefusedException.Reason.DEACTIVATED, "the file is deactivated");
        }
        return PinNeed.explain(application, refusal, Effect.of(command) == Effect.READS ? path : null);
    }

    private boolean isDeactivated() {
        return application
                .find(path)
                .filter(fcp -> fcp.lifeCycle() == LifeCycle.DEACTIVATED)
                .isPresent();
    }
}
