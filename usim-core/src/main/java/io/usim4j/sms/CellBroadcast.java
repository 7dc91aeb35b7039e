package io.usim4j.sms;

import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.messaging.BroadcastRange;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;

/**
 * The lists of cell broadcast messages on a USIM (TS 31.102 5.3.7, 5.3.12, 5.4.3).
 *
 * <p>Any call may throw {@link PinException}, {@link CardRefusedException}, {@link MalformedDataException} and {@link
 * LinkException}. A change throws {@link ServiceNotAvailableException} if the card does not offer its list, and writes
 * only if the list changes.
 */
public final class CellBroadcast {
    private final Application application;
    private final CardFiles files;

    private CellBroadcast(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The lists of this USIM. Nothing is sent until they are used. */
    public static CellBroadcast of(Application application) {
        return new CellBroadcast(application);
    }

    /** The three lists. One that the card does not have is empty. */
    public BroadcastSelection selection() {
        return application.procedure(() ->
                new BroadcastSelection(offered(UsimFiles.CBMI), offered(UsimFiles.CBMIR), offered(UsimFiles.CBMID)));
    }

    /**
     * Adds an identifier to EF_CBMI.
     *
     * @throws NoSpaceException if the list is full
     * @throws IllegalArgumentException unless it is 0 to 65534
     */
    public void add(int identifier) {
        change(UsimFiles.CBMI, identifier, true);
    }

    /**
     * Adds a range to EF_CBMIR.
     *
     * @throws NoSpaceException if the list is full
     * @throws IllegalArgumentException unless it starts at 0 to 65534 and ends by 65535
     */
    public void add(BroadcastRange range) {
        change(UsimFiles.CBMIR, range, true);
    }

    /** Removes an identifier from EF_CBMI. A range that holds it stays. */
    public void remove(int identifier) {
        change(UsimFiles.CBMI, identifier, false);
    }

    /** Removes exactly this range from EF_CBMIR. */
    public void remove(BroadcastRange range) {
        change(UsimFiles.CBMIR, range, false);
    }

    private <T> List<T> offered(TransparentEf<List<T>> file) {
        Reading<List<T>> reading = files.tryRead(file);
        return switch (reading.status()) {
            case SERVICE_OFF, MISSING, DEACTIVATED -> List.of();
            default -> reading.orThrow().orElse(List.of());
        };
    }

    private <T> void change(TransparentEf<List<T>> file, T entry, boolean wanted) {
        application.procedure(() -> {
            List<T> entries = new ArrayList<>(files.tryRead(file).orThrow().orElse(List.of()));
            if (wanted ? !entries.contains(entry) && entries.add(entry) : entries.removeAll(List.of(entry))) {
                files.update(file, entries);
            }
        });
    }
}
