package io.usim4j.mmss;

import io.usim4j.codec.Bytes;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FileStructure;

/**
 * The three files of DF_MMSS, as bytes. Their coding belongs to 3GPP2 C.S0074-A, and the library does not interpret it.
 * To write one, use {@link CardFiles#update} with its constant in {@link UsimFiles}. A call fails as {@link
 * CardFiles#tryRead} does.
 */
public final class Mmss {
    private final Application application;
    private final CardFiles files;

    private Mmss(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The storage on this application's card. Nothing is sent until it is used. */
    public static Mmss of(Application application) {
        return new Mmss(application);
    }

    /** Whether the card has DF_MMSS. No service announces it, so this selects it. */
    public boolean isAvailable() {
        return application
                .find(UsimFiles.MLPL.path().parent())
                .filter(fcp -> fcp.structure() == FileStructure.DIRECTORY)
                .isPresent();
    }

    /** EF_MLPL, the location associated priority list. */
    public Reading<Bytes> locationPriorityList() {
        return files.tryRead(UsimFiles.MLPL);
    }

    /** EF_MSPL, the system priority list. */
    public Reading<Bytes> systemPriorityList() {
        return files.tryRead(UsimFiles.MSPL);
    }

    /** EF_MMSSMODE, the mode settings. */
    public Reading<Bytes> mode() {
        return files.tryRead(UsimFiles.MMSSMODE);
    }
}
