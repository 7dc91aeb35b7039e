package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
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
        Selector selector = application.selector();
        selector.selectFile(path);
        return selector.session().channel().send(command);
    }

    /** Sends a command that changes the file. */
    Response sendChange(Command command) {
        application.card().fileChanged(path);
        return send(command);
    }

    /** Changes the file or fails. 63Cx is success after the card's own retries (TS 102 221 10.2.1.3). */
    void change(Command command) {
        StatusWord status = sendChange(command).status();
        if (!status.isSuccess() && !status.counter().isPresent()) {
            throw refused(command, status);
        }
    }

    UsimException refused(Command command, StatusWord status) {
        Selector selector = application.selector();
        // In case the refusal came from a selection that was not what it was thought to be.
        selector.session().channel().forgetSelection();
        CardRefusedException refusal =
                new CardRefusedException(command.name(), status.value(), status.meaning()).in(path.toString());
        // Cards differ in the status word for a deactivated file.
        if (status.sw1() == 0x69 && status.value() != 0x6982 && status.value() != 0x6984 && isDeactivated()) {
            return refusal.because(CardRefusedException.Reason.DEACTIVATED, "the file is deactivated");
        }
        return application.explain(refusal);
    }

    private boolean isDeactivated() {
        return application
                .find(path)
                .filter(fcp -> fcp.lifeCycle() == LifeCycle.DEACTIVATED)
                .isPresent();
    }
}
