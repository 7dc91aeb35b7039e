package io.usim4j.uicc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Selects files for one application with the fewest commands (TS 102 221 8.4). It never uses a short file identifier
 * that the caller did not give, because on some cards the standard one reaches another file.
 */
final class Selector {
    private static final int BY_FILE_ID = 0x00;
    private static final int BY_AID = 0x04;
    private static final int BY_PATH_FROM_MF = 0x08;
    private static final int RETURN_FCP = 0x04;
    private static final int RETURN_NOTHING = 0x0C;

    private final Session session;
    private final Map<FilePath, Fcp> known = new HashMap<>();

    /** The ADF's FCP, which every PIN command needs, until a write or a PIN command may have changed it. */
    private @Nullable Fcp adf;

    Selector(Session session) {
        this.session = session;
    }

    static Command byAid(Bytes aid, int occurrence, boolean withFcp) {
        return command(BY_AID, occurrence, aid, withFcp);
    }

    /** P2 is never 00, which several USIMs refuse. */
    private static Command command(int p1, int occurrence, Bytes data, boolean withFcp) {
        Command select = Instruction.SELECT
                .command(p1, (withFcp ? RETURN_FCP : RETURN_NOTHING) | occurrence)
                .withData(data);
        return withFcp ? select.expectingData() : select;
    }

    /** Some cards say "data not found", or use the status word of a 2G SIM. */
    static boolean isNotFound(StatusWord status) {
        return status.value() == 0x6A82 || status.value() == 0x6A88 || status.value() == 0x9404;
    }

    static boolean isUnsupported(StatusWord status) {
        return switch (status.value()) {
            case 0x6A81, 0x6A86, 0x6A87, 0x6B00, 0x6D00, 0x6E00 -> true;
            default -> false;
        };
    }

    private Selection selection() {
        return session.channel().selection();
    }

    /** The FCP, from memory if it cannot have changed. A directory becomes the current one. */
    Fcp describe(FilePath path) {
        if (path.equals(FilePath.ADF)) {
            return describeAdf();
        }
        Fcp fcp = known.get(path);
        if (fcp != null) {
            return fcp;
        }
        if (path.startsWith(FilePath.ADF)) {
            session.ensureActive(false);
        }
        return selectWithFcp(path);
    }

    private Fcp describeAdf() {
        session.ensureActive(true);
        Selection selection = selection();
        Fcp fcp = selection.adf == null ? adf : selection.adf;
        if (fcp == null) {
            fcp = selectWithFcp(FilePath.ADF);
            session.learnFrom(fcp);
        } else if (!FilePath.ADF.equals(selection.directory)) {
            selectAdf();
        }
        adf = fcp;
        selection.adf = fcp;
        return fcp;
    }

    private Fcp selectWithFcp(FilePath path) {
        Fcp fcp;
        try {
            fcp = Fcp.parse(select(path, true));
        } catch (MalformedDataException e) {
            throw e.in("FCP of " + path);
        }
        selection().arrived(path, fcp.structure() == FileStructure.DIRECTORY);
        // PIN status and free memory change, so directories and BER-TLV files are described afresh.
        if (fcp.structure() != FileStructure.DIRECTORY && fcp.structure() != FileStructure.BER_TLV) {
            known.put(path, fcp);
        }
        return fcp;
    }

    /** Makes this the current EF, unless it is. */
    void selectFile(FilePath path) {
        if (path.startsWith(FilePath.ADF)) {
            session.ensureActive(false);
        }
        if (!path.equals(selection().file)) {
            select(path, false);
            if (path.looksLikeDirectory()) {
                selection().arrivedNear(path);
            } else {
                selection().arrived(path, false);
            }
        }
    }

    /** Makes the ADF, or a directory below it, current. */
    void enterApplication() {
        session.ensureActive(true);
        if (!selection().isInApplication()) {
            selectAdf();
        }
    }

    /** As {@link #enterApplication}, and leaves no EF current that another program chose. */
    void enterApplicationAlone() {
        session.ensureConfirmed();
        if (!selection().isInApplication() || !selection().isChosen()) {
            selectAdf();
        }
    }

    private void selectAdf() {
        select(FilePath.ADF, false);
        selection().arrived(FilePath.ADF, true);
    }

    void forget() {
        known.clear();
        forgetAdf();
    }

    void forgetAdf() {
        adf = null;
        session.forgetAdf();
    }

    private Bytes select(FilePath path, boolean withFcp) {
        Response response = send(session.channel(), path, withFcp);
        if (path.equals(FilePath.ADF) && isNotFound(response.status())) {
            // 7FFF means nothing until an application is active, so ours has ended, and the card may be another.
            session.forgetCard();
            session.activate();
            response = send(session.channel(), path, withFcp);
        }
        StatusWord status = response.status();
        if (!Selection.isSelected(status)) {
            CardRefusedException refusal = new CardRefusedException("SELECT", status.value(), status.meaning());
            throw (isNotFound(status)
                            ? refusal.because(CardRefusedException.Reason.NOT_FOUND, "file not found")
                            : refusal)
                    .in(path.toString());
        }
        return response.data();
    }

    /** Leaves the channel's selection unknown, for the caller to set; a miss by identifier moves nothing (8.4.1). */
    static Response send(Channel channel, FilePath path, boolean withFcp) {
        Selection selection = channel.selection();
        boolean inDirectory = path.parent().equals(selection.directory) && !path.looksLikeDirectory();
        if (inDirectory || path.equals(FilePath.ADF) || path.equals(FilePath.MF)) {
            Response response = byFileId(channel, path, withFcp);
            if (inDirectory && isNotFound(response.status())) {
                selection.directory = path.parent();
            }
            return response;
        }
        Response response = channel.send(command(BY_PATH_FROM_MF, 0, path.fromMf(), withFcp));
        return isUnsupported(response.status()) ? stepByStep(channel, path, withFcp) : response;
    }

    private static Response stepByStep(Channel channel, FilePath path, boolean withFcp) {
        if (!path.equals(FilePath.ADF) && !path.equals(FilePath.MF)) {
            Response parent = stepByStep(channel, path.parent(), false);
            if (!Selection.isSelected(parent.status())) {
                return parent;
            }
        }
        return byFileId(channel, path, withFcp);
    }

    private static Response byFileId(Channel channel, FilePath path, boolean withFcp) {
        return channel.send(command(BY_FILE_ID, 0, Bytes.ofNumber(path.fileId(), 2), withFcp));
    }
}
