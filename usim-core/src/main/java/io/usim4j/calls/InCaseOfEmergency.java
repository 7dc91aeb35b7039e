package io.usim4j.calls;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingEntry;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.GraphicsFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.TelecomFiles;
import io.usim4j.files.calls.EmergencyNote;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.LifeCycle;
import io.usim4j.uicc.internal.Internals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a helper should know if the user has an accident (TS 31.102 5.3.39). It is read without the PIN. A file that the
 * card lacks, or that the user has hidden, counts as empty. It fails as {@link Calls} does.
 */
public final class InCaseOfEmergency {
    private static final int PATH_FROM_MF = 0x08;

    private final Application application;

    InCaseOfEmergency(Application application) {
        this.application = application;
    }

    /** Whom to call, from EF_ICE_DN. {@link DiallingNumbers} updates it. */
    public Listing<DiallingEntry> numbers() {
        return ifShown(
                TelecomFiles.ICE_DN, () -> DiallingNumbers.of(application).list(TelecomFiles.ICE_DN));
    }

    /** The notes of EF_ICE_FF. */
    public Listing<EmergencyNote> notes() {
        return ifShown(TelecomFiles.ICE_FF, () -> {
            List<EmergencyNote> notes = new ArrayList<>();
            List<UsimException> problems = new ArrayList<>();
            for (Reading<EmergencyNote> note :
                    CardFiles.of(application).readUsed(TelecomFiles.ICE_FF).values()) {
                note.value().ifPresent(notes::add);
                note.failure().ifPresent(problems::add);
            }
            return Listing.of(notes, problems);
        });
    }

    /** Some cards let a deactivated file be read, so its FCP decides. */
    private <T> Listing<T> ifShown(ElementaryFile<?> file, Supplier<Listing<T>> read) {
        return application.procedure(
                () -> isShown(file.path()).orElse(false) ? read.get() : Listing.of(List.of(), List.of()));
    }

    private Optional<Boolean> isShown(FilePath file) {
        return application.find(file).map(fcp -> fcp.lifeCycle() != LifeCycle.DEACTIVATED);
    }

    /**
     * Shows or hides the numbers, the notes and the pictures, by activating or deactivating each of their files that the
     * card has. Their content stays. After a power cut, call it again.
     *
     * @throws CardRefusedException with ACCESS_DENIED if the issuer guards this with a key of its own
     */
    public void setShown(boolean shown) {
        Instruction instruction = shown ? Instruction.ACTIVATE_FILE : Instruction.DEACTIVATE_FILE;
        application.procedure(() -> {
            for (ElementaryFile<?> file :
                    List.of(TelecomFiles.ICE_DN, TelecomFiles.ICE_FF, GraphicsFiles.ICE_GRAPHICS)) {
                if (isShown(file.path()).orElse(shown) != shown) {
                    // The command names its file by the whole path, so no selection can lead it astray.
                    send(instruction.command(PATH_FROM_MF, 0).withData(identifiers(file.path())), file);
                }
            }
        });
    }

    private void send(Command command, ElementaryFile<?> file) {
        Internals internals = Internals.of(application);
        StatusWord status = internals.send(command).status();
        if (!status.isSuccess() && !status.counter().isPresent()) {
            throw internals.explain(
                    new CardRefusedException(command.name(), status.value(), status.meaning()).in(file.name()));
        }
    }

    private static Bytes identifiers(FilePath path) {
        return path.equals(FilePath.MF)
                ? Bytes.EMPTY
                : Bytes.concat(identifiers(path.parent()), Bytes.ofNumber(path.fileId(), 2));
    }
}
