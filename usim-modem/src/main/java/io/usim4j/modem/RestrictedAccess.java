package io.usim4j.modem;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Files through +CRSM (TS 27.007 8.18), with which the modem selects and acts in one step. The path is always given, as
 * one identifier occurs in several directories.
 */
final class RestrictedAccess {
    static final StatusWord NOT_FOUND = new StatusWord(0x6A82);

    private static final String MF = "3F00";
    private static final int WRONG_LENGTH = 0x6700;
    private static final int MAX_P3 = 255;

    /** P3 for GET RESPONSE: all there is, the most there can be, and the length of a SIM's answer. */
    private static final List<Integer> DESCRIPTION_LENGTHS = List.of(0, MAX_P3, 15);

    /** Mandatory files: EF_AD in the USIM, and EF_ICCID. */
    private static final FilePath USIM_FILE = FilePath.ADF.child(0x6FAD);

    private static final FilePath MF_FILE = FilePath.MF.child(0x2FE2);

    /** No specification gives a directory this identifier. */
    private static final FilePath NOWHERE = FilePath.ADF.child(0x5FFE);

    private final CardCommands commands;
    private boolean probed;
    private @Nullable LinkException refusal;
    private boolean usimFound;
    private int descriptionLength;

    /** The specification's paths leave the MF out, and Android's begin with it. Some modems know only one form. */
    private String pathPrefix = "";

    /** Neither form fits a file of the MF itself, so the modem is asked which it takes. */
    private @Nullable String pathOfMf;

    private @Nullable Boolean heedsPaths;

    RestrictedAccess(CardCommands commands) {
        this.commands = commands;
    }

    static boolean carries(Apdu command) {
        return command.is(
                        Instruction.READ_BINARY,
                        Instruction.READ_RECORD,
                        Instruction.RETRIEVE_DATA,
                        Instruction.UPDATE_BINARY,
                        Instruction.UPDATE_RECORD,
                        Instruction.SET_DATA)
                && !command.hasShortIdentifier();
    }

    static boolean isFound(Response description) {
        StatusWord status = description.status();
        return (status.isSuccess() || status.isWarning()) && !description.data().isEmpty();
    }

    /** Whether the modem has +CRSM. A locked card is asked about again, as some modems refuse only until it is open. */
    boolean works() {
        if (!probed) {
            for (int p3 : DESCRIPTION_LENGTHS) {
                descriptionLength = p3;
                if (probe("") || probe(MF) || refusal == null) {
                    break;
                }
            }
            probed = refusal == null || !Refusal.isForWantOfPin(refusal);
        }
        return refusal == null;
    }

    /** Why it does not {@link #works() work}. */
    Optional<LinkException> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Whether the modem's application is a USIM. */
    boolean reachesUsim() {
        return works() && usimFound;
    }

    private boolean probe(String prefix) {
        try {
            usimFound = isFound(description(USIM_FILE.fileId(), prefix + hex(FilePath.ADF)));
            pathPrefix = usimFound ? prefix : "";
            refusal = null;
        } catch (LinkException e) {
            if (!Refusal.isUnsupported(e)) {
                throw e;
            }
            refusal = prefix.isEmpty() ? e : refusal;
        }
        return usimFound;
    }

    /**
     * Whether what the modem takes for this file is this file. Without a path it finds 2Fxx in the MF and 6Fxx in the
     * USIM (TS 102 221 8.6), but any other might be a namesake.
     */
    boolean reaches(FilePath file) {
        if (!works()) {
            return false;
        }
        int kind = file.fileId() >> 8;
        if ((kind == 0x2F && file.parent().equals(FilePath.MF))
                || (kind == 0x6F && file.parent().equals(FilePath.ADF))) {
            return true;
        }
        if (heedsPaths == null) {
            heedsPaths = !finds(USIM_FILE.fileId(), pathPrefix + hex(NOWHERE));
        }
        return heedsPaths && !pathTo(file).isEmpty();
    }

    /** The FCP, as SELECT would give it. */
    Response describe(FilePath path) {
        try {
            return description(path.fileId(), path.equals(FilePath.MF) ? "" : pathTo(path));
        } catch (LinkException e) {
            if (Refusal.isNotFound(e)) {
                return new Response(Bytes.EMPTY, NOT_FOUND);
            }
            throw e;
        }
    }

    /** The FCP of a directory, which a modem need not give: 8.18 speaks of elementary files. */
    Optional<Bytes> describeDirectory(FilePath directory) {
        return described(directory).or(() -> directory.equals(FilePath.ADF) ? adfByStatus() : Optional.empty());
    }

    /** What the ADF's FCP would have said of the PIN. */
    Optional<Boolean> isPinEnabled() {
        return commands.isPinEnabled();
    }

    /** Whether a directory that the modem does not describe is missing. */
    boolean describesDirectories() {
        return described(FilePath.ADF).isPresent();
    }

    private Optional<Bytes> described(FilePath directory) {
        return Refusal.unlessUnsupported(() -> describe(directory))
                .filter(RestrictedAccess::isFound)
                .map(Response::data);
    }

    /** STATUS describes the directory of the file that the modem has used last. */
    private Optional<Bytes> adfByStatus() {
        describe(USIM_FILE);
        return Refusal.unlessUnsupported(() -> send("STATUS", Integer.toString(Instruction.STATUS.ins())))
                .map(Response::data)
                .filter(fcp -> aidIn(fcp).isPresent());
    }

    static Optional<Bytes> aidIn(Bytes fcp) {
        try {
            return Fcp.parse(fcp).aid();
        } catch (MalformedDataException e) {
            return Optional.empty();
        }
    }

    /** Runs a command that it {@link #carries} on a file. */
    Response run(Apdu command, FilePath file) {
        if (!command.is(Instruction.READ_BINARY) || command.p3() != 0) {
            return run(command, file, command.p1() << 8 | command.p2(), command.p3());
        }
        // To a modem, a P3 of zero is as likely to mean nothing, or the whole file, as 256 bytes.
        int offset = command.p1() << 8 | command.p2();
        Response first = run(command, file, offset, MAX_P3);
        if (first.data().length() != MAX_P3 || offset + MAX_P3 > Short.MAX_VALUE) {
            return first;
        }
        Response last = run(command, file, offset + MAX_P3, 1);
        return new Response(Bytes.concat(first.data(), last.data()), first.status());
    }

    private Response run(Apdu command, FilePath file, int p1p2, int p3) {
        return send(command.name(), parameters(command.ins(), file.fileId(), p1p2, p3, command.data(), pathTo(file)));
    }

    /** Modems differ in what P3 they take here, and some leave it to the card, which then asks for its own. */
    private Response description(int fileId, String path) {
        Response response = description(fileId, descriptionLength, path);
        if (response.data().isEmpty() && response.status().value() == WRONG_LENGTH) {
            response = description(fileId, MAX_P3, path);
        }
        int sw1 = response.status().sw1();
        boolean givesLength = sw1 == 0x6C || sw1 == 0x61 || sw1 == 0x9F || sw1 == 0x67;
        if (response.data().isEmpty() && givesLength && response.status().sw2() != 0) {
            response = description(fileId, response.status().sw2(), path);
        }
        return new Response(SimResponses.asFcp(response.data()), response.status());
    }

    private Response description(int fileId, int p3, String path) {
        return send("SELECT", parameters(Instruction.GET_RESPONSE.ins(), fileId, 0, p3, Bytes.EMPTY, path));
    }

    private boolean finds(int fileId, String path) {
        return Refusal.unlessUnsupported(() -> description(fileId, path))
                .filter(RestrictedAccess::isFound)
                .isPresent();
    }

    private String pathTo(FilePath file) {
        if (!file.parent().equals(FilePath.MF)) {
            return pathPrefix + hex(file.parent());
        }
        if (pathOfMf == null) {
            pathOfMf = finds(MF_FILE.fileId(), MF) || !finds(MF_FILE.fileId(), "") ? MF : "";
        }
        return pathOfMf;
    }

    private Response send(String name, String parameters) {
        return SimResponses.withUiccStatus(commands.crsm(name, parameters));
    }

    private static String parameters(int ins, int fileId, int p1p2, int p3, Bytes data, String path) {
        String numbers = ins + "," + fileId + "," + (p1p2 >> 8) + "," + (p1p2 & 0xFF) + "," + p3;
        String quoted = data.isEmpty() ? "" : "\"" + data.toHex() + "\"";
        if (path.isEmpty()) {
            return data.isEmpty() ? numbers : numbers + "," + quoted;
        }
        return numbers + "," + quoted + ",\"" + path + "\"";
    }

    private static String hex(FilePath directory) {
        return Selection.identifiers(directory).toHex();
    }
}
