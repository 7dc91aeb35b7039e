package io.usim4j.toolkit;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The card's notice that it has changed (TS 102 223 6.4.7, TS 31.111 6.4.7).
 *
 * @param files the files that the card named. Only in {@link Mode#FILE_CHANGE} are the others known to be as they were
 * @param aid the application, if the card named one
 * @param preferredNetworks in steering of roaming, the networks that go to the top of the operator's list
 */
public record Refresh(Mode mode, List<FilePath> files, Optional<Bytes> aid, List<PlmnWithAccess> preferredNetworks) {
    private static final int MF = 0x3F00;

    private static final List<Mode> BY_CODE = List.of(Mode.values());

    /** The modes, in the order of their codes (TS 102 223 8.6). Later releases may add values. */
    public enum Mode {
        /** Initialise again, from after the PIN on; any file may have changed. */
        INITIALIZATION_AND_FULL_FILE_CHANGE,
        /** The named files have changed. */
        FILE_CHANGE,
        /** Initialise again, from after the PIN on; the named files have changed. */
        INITIALIZATION_AND_FILE_CHANGE,
        /** Initialise again, from after the PIN on. */
        INITIALIZATION,
        /** Every session ends, and the card is reset. */
        UICC_RESET,
        /** The application's session ends, and a new one starts. */
        APPLICATION_RESET,
        /** The application's session is reset, as when the IMSI changes. */
        SESSION_RESET,
        /** The operator has new preferred networks (TS 23.122 4.4.6). */
        STEERING_OF_ROAMING,
        /** The same for I-WLAN. */
        STEERING_OF_ROAMING_WLAN,
        /** An eUICC changes its profile: every session ends, without a reset. */
        PROFILE_STATE_CHANGE,
        /** An application that is not a network's was updated. */
        APPLICATION_UPDATE;

        /** Whether the session ends, and every key with it. The subscriber may be another one afterwards. */
        public boolean endsSession() {
            return this == APPLICATION_RESET || this == SESSION_RESET || endsEverySession();
        }

        boolean endsEverySession() {
            return this == UICC_RESET || this == PROFILE_STATE_CHANGE;
        }
    }

    /** Copies the lists. */
    public Refresh {
        files = List.copyOf(files);
        preferredNetworks = List.copyOf(preferredNetworks);
    }

    /**
     * Reads a REFRESH command.
     *
     * @throws MalformedDataException if it is another command, its mode is reserved, or an object is faulty
     */
    public static Refresh of(ProactiveCommand command) {
        if (command.type() != CommandType.REFRESH || command.qualifier() >= BY_CODE.size()) {
            throw new MalformedDataException(
                    "REFRESH", 0, command + " with qualifier " + Bytes.of(command.qualifier()) + " is no known mode");
        }
        Mode mode = BY_CODE.get(command.qualifier());
        // 6.6.13: in the other modes a file list is ignored.
        boolean namesFiles =
                mode == Mode.FILE_CHANGE || mode == Mode.INITIALIZATION_AND_FILE_CHANGE || mode == Mode.SESSION_RESET;
        return new Refresh(
                mode,
                command.find(Tags.FILE_LIST)
                        .filter(list -> namesFiles)
                        .map(Refresh::paths)
                        .orElse(List.of()),
                command.find(Tags.AID).filter(aid -> !aid.isEmpty()),
                command.find(Tags.PLMN_WITH_ACCESS_LIST)
                        .filter(list -> !list.isEmpty())
                        .map(UsimFiles.OPLMN_WITH_ACT::decode)
                        .orElse(List.of()));
    }

    /** 8.18: nothing stands between two paths, but each begins with the MF. */
    private static List<FilePath> paths(Bytes list) {
        ByteReader reader = new ByteReader("REFRESH", list);
        int count = reader.u8("the number of files");
        List<FilePath> paths = new ArrayList<>();
        while (reader.remaining() > 0) {
            int id = reader.u16("a file identifier");
            if (id == MF) {
                paths.add(FilePath.MF);
            } else if (paths.isEmpty()) {
                throw reader.malformed("a path does not begin with the MF");
            } else {
                try {
                    paths.add(paths.remove(paths.size() - 1).child(id));
                } catch (IllegalArgumentException e) {
                    throw reader.malformed("it names a path that no card has");
                }
            }
        }
        if (paths.size() != count) {
            throw reader.malformed("it counts " + count + " files, and names " + paths.size());
        }
        return paths;
    }
}
