package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.StatusWord;
import io.usim4j.error.ServiceNotAvailableException;
import org.jspecify.annotations.Nullable;

/**
 * What the card has confirmed to be selected on one channel (TS 102 221 8.4). It keeps the promise that a write reaches
 * the file and the application that the caller named: it sees every command, and lets none write on less than that.
 */
final class Selection {
    /** How sure it is that {@link #session} is still the active one. */
    enum Certainty {
        UNKNOWN,
        /** The platform said so once, and the card will not say. Enough to read, but not to write. */
        PRESUMED,
        CONFIRMED
    }

    /** How the last SELECT fared, if it was a caller's raw command. The library then leaves the selection alone. */
    private enum Raw {
        NONE,
        SELECTED,
        FAILED
    }

    /** The session last activated here. Another program may have activated its own since. */
    @Nullable
    Session session;

    Certainty certainty = Certainty.UNKNOWN;

    @Nullable
    FilePath directory;

    @Nullable
    FilePath file;

    /** The ADF's FCP, if that is the current directory and nothing has changed it since the card gave it. */
    @Nullable
    Fcp adf;

    /** Whether the library's last move led to the ADF. Only a hint for the cheapest question, as others move too. */
    boolean leftInAdf;

    /** What the library last selected. While it is null, the current EF may be another program's. */
    private @Nullable FilePath target;

    private Raw raw = Raw.NONE;

    /** A deactivated or terminated file is selected with a warning (11.1.1). */
    static boolean isSelected(StatusWord status) {
        return status.isSuccess() || status.value() == 0x6283 || status.value() == 0x6285;
    }

    /** Lets a command pass, unless it may write and its file or application is not confirmed. */
    void admit(Command command) {
        if (!Effect.of(command).writes()) {
            return;
        }
        if (!isChosen()) {
            throw new ServiceNotAvailableException(
                    command.name() + " was not sent: the card has not confirmed which file is selected");
        }
        boolean inApplication = target != null && target.startsWith(FilePath.ADF);
        if (inApplication ? certainty != Certainty.CONFIRMED : raw != Raw.NONE && certainty == Certainty.PRESUMED) {
            throw new ServiceNotAvailableException(command.name() + " was not sent: neither STATUS nor the FCP of 7FFF"
                    + " says which application is active, so it might write in another");
        }
    }

    /** Forgets whatever this command may have moved. {@link #arrived} then says where a SELECT led. */
    void observe(Command command, StatusWord status) {
        Effect effect = Effect.of(command);
        if (effect == Effect.SELECTS || effect.isOpaque()) {
            forgetPlace();
            leftInAdf = false;
        } else if (Effect.namesFile(command)) {
            file = null;
        }
        if (Effect.selectsApplication(command)) {
            certainty = Certainty.UNKNOWN;
            // 8.5.3, 8.5.4. After a refusal the session goes on, unless the card says otherwise when it is asked.
            if (session != null && (status.isSuccess() || status.isWarning())) {
                session.end();
            }
        }
    }

    /** Whether the current EF, if there is one, was chosen by the library or by its caller. */
    boolean isChosen() {
        return raw == Raw.SELECTED || target != null;
    }

    /** Notes that a command which {@link #observe} has seen came from a caller, who knows where it led. */
    void observeRaw(Command command, StatusWord status, boolean wasChosen) {
        Effect effect = Effect.of(command);
        if (effect == Effect.SELECTS || effect.isOpaque()) {
            raw = (effect.isOpaque() ? wasChosen : isSelected(status)) ? Raw.SELECTED : Raw.FAILED;
        }
    }

    void arrived(FilePath path, boolean isDirectory) {
        target = path;
        directory = isDirectory ? path : path.parent();
        file = isDirectory ? null : path;
        leftInAdf = FilePath.ADF.equals(directory);
    }

    /** After a SELECT with no FCP, of something that may be a directory or an EF with a directory's identifier. */
    void arrivedNear(FilePath path) {
        target = path;
    }

    /** After STATUS has given the ADF's FCP, which says nothing of the current EF. */
    void foundInAdf(Fcp fcp) {
        if (!FilePath.ADF.equals(directory)) {
            forgetPlace();
        }
        directory = FilePath.ADF;
        adf = fcp;
    }

    boolean isInApplication() {
        return directory != null && directory.startsWith(FilePath.ADF);
    }

    boolean isCallers() {
        return raw != Raw.NONE;
    }

    void forgetPlace() {
        target = null;
        directory = null;
        file = null;
        adf = null;
        raw = Raw.NONE;
    }

    void forget() {
        certainty = Certainty.UNKNOWN;
        forgetPlace();
    }
}
