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

/**
 * Selects files for one session with the fewest commands (TS 102 221 8.4). It never uses a short file identifier that
 * the caller did not give, because on some cards the standard one reaches another file.
 */
final class Selector {
    private static final int BY_FILE_ID = 0x00;
    private static final int BY_PATH_FROM_MF = 0x08;
    private static final int RETURN_FCP = 0x04;
    private static final int RETURN_NOTHING = 0x0C;

    private final Session session;
    private final Channel channel;
    private final Map<FilePath, Fcp> known = new HashMap<>();

    Selector(Session session) {
        this.session = session;
        this.channel = session.channel();
    }

    /** P2 is never 00, which several USIMs refuse. */
    static Command command(int p1, Bytes data, boolean withFcp) {
        Command select = Instruction.SELECT
                .command(p1, withFcp ? RETURN_FCP : RETURN_NOTHING)
                .withData(data);
        return withFcp ? select.expectingData() : select;
    }

    static boolean isUnsupported(StatusWord status) {
        return switch (status.value()) {
            case 0x6A81, 0x6A86, 0x6A87, 0x6B00, 0x6D00, 0x6E00 -> true;
            default -> false;
        };
    }

    Session session() {
        return session;
    }

    /** The FCP, from memory if it cannot have changed. */
    Fcp describe(FilePath path) {
        Fcp fcp = known.get(path);
        return fcp == null ? selectWithFcp(path) : fcp;
    }

    Fcp selectWithFcp(FilePath path) {
        Fcp fcp;
        try {
            fcp = Fcp.parse(select(path, true));
        } catch (MalformedDataException e) {
            throw e.in("FCP of " + path);
        }
        arrived(path, fcp.structure() == FileStructure.DIRECTORY);
        // PIN status and free memory change, so directories and BER-TLV files are described afresh.
        if (fcp.structure() != FileStructure.DIRECTORY && fcp.structure() != FileStructure.BER_TLV) {
            known.put(path, fcp);
        }
        return fcp;
    }

    /** Makes this the current EF, unless it is. */
    void selectFile(FilePath path) {
        if (!path.equals(channel.file) || (path.startsWith(FilePath.ADF) && channel.lastActive != session)) {
            select(path, false);
            if (!path.looksLikeDirectory()) {
                arrived(path, false);
            }
        }
    }

    /** Makes the ADF, or a directory below it, current. */
    void enterApplication() {
        session.ensureActive();
        if (channel.directory == null || !channel.directory.startsWith(FilePath.ADF)) {
            select(FilePath.ADF, false);
            arrived(FilePath.ADF, true);
        }
    }

    void forget() {
        known.clear();
        channel.forget();
    }

    private void arrived(FilePath path, boolean isDirectory) {
        channel.directory = isDirectory ? path : path.parent();
        channel.file = isDirectory ? null : path;
    }

    private Bytes select(FilePath path, boolean withFcp) {
        if (path.startsWith(FilePath.ADF)) {
            session.ensureActive();
        }
        Response response = send(channel, path, withFcp);
        if (path.equals(FilePath.ADF) && response.status().value() == 0x6A82 && !session.isAttached()) {
            // 7FFF means nothing until an application is active, so ours has ended.
            session.activate();
            response = send(channel, path, withFcp);
        }
        if (!isSelected(response.status())) {
            StatusWord status = response.status();
            throw new CardRefusedException("SELECT", status.value(), status.meaning()).in(path.toString());
        }
        return response.data();
    }

    /** Leaves the channel's selection unknown, for the caller to set; a miss by identifier moves nothing (8.4.1). */
    static Response send(Channel channel, FilePath path, boolean withFcp) {
        boolean inDirectory = path.parent().equals(channel.directory) && !path.looksLikeDirectory();
        channel.forgetSelection();
        if (inDirectory || path.equals(FilePath.ADF) || path.equals(FilePath.MF)) {
            Response response = byFileId(channel, path, withFcp);
            if (inDirectory && response.status().value() == 0x6A82) {
                channel.directory = path.parent();
            }
            return response;
        }
        Response response = channel.send(command(BY_PATH_FROM_MF, path.fromMf(), withFcp));
        return isUnsupported(response.status()) ? stepByStep(channel, path, withFcp) : response;
    }

    private static Response stepByStep(Channel channel, FilePath path, boolean withFcp) {
        if (!path.equals(FilePath.ADF) && !path.equals(FilePath.MF)) {
            Response parent = stepByStep(channel, path.parent(), false);
            if (!isSelected(parent.status())) {
                return parent;
            }
        }
        return byFileId(channel, path, withFcp);
    }

    private static Response byFileId(Channel channel, FilePath path, boolean withFcp) {
        return channel.send(command(BY_FILE_ID, Bytes.ofNumber(path.fileId(), 2), withFcp));
    }

    /** A deactivated or terminated file is selected with a warning (11.1.1). */
    private static boolean isSelected(StatusWord status) {
        return status.isSuccess() || status.value() == 0x6283 || status.value() == 0x6285;
    }
}
