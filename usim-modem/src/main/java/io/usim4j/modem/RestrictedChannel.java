package io.usim4j.modem;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.uicc.FilePath;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands for channel 0 of a modem that has only +CRSM. It keeps the selection itself, and names the file each time. */
final class RestrictedChannel {
    private static final int OK = StatusWord.OK.value();
    private static final int UNKNOWN_INSTRUCTION = 0x6D00;
    private static final int WRONG_P1_P2 = 0x6A86;
    private static final int NO_FILE_SELECTED = 0x6986;
    private static final StatusWord NOT_SUPPORTED = new StatusWord(0x6A81);
    private static final int DF_NAME = 0x84;

    private final RestrictedAccess files;
    private final Supplier<Bytes> listedAid;
    private final Selection selection = new Selection();
    private @Nullable Bytes aid;

    /** @param listedAid what is known of the AID of the modem's USIM without its FCP */
    RestrictedChannel(RestrictedAccess files, Supplier<Bytes> listedAid) {
        this.files = files;
        this.listedAid = listedAid;
        selection.set(FilePath.ADF);
    }

    /** The AID of the application that 7FFF means to the modem, or as much of it as can be told. */
    Bytes aid() {
        if (aid == null) {
            aid = files.describeDirectory(FilePath.ADF)
                    .flatMap(RestrictedAccess::aidIn)
                    .orElseGet(listedAid);
        }
        return aid;
    }

    byte[] transmit(byte[] bytes) {
        Apdu command = new Apdu(bytes);
        if (!files.works()) {
            throw files.refusal().orElseThrow();
        }
        if (command.channel() == 0 && command.is(Instruction.SELECT) && command.p1() != Selection.BY_AID) {
            return select(command);
        }
        if (command.channel() == 0 && command.is(Instruction.STATUS)) {
            return status(command);
        }
        if (command.channel() == 0 && RestrictedAccess.carries(command)) {
            return selection
                    .file()
                    .map(file -> files.run(command, file))
                    .map(response ->
                            Apdu.response(response.data(), response.status().value()))
                    .orElseGet(() -> status(NO_FILE_SELECTED));
        }
        // Whoever sends these can do without them, as on a card that lacks them.
        if (command.is(Instruction.SEARCH_RECORD, Instruction.MANAGE_CHANNEL, Instruction.GET_RESPONSE)) {
            return status(UNKNOWN_INSTRUCTION);
        }
        throw cannotCarry(command);
    }

    private static ServiceNotAvailableException cannotCarry(Apdu command) {
        String what = command.name() + (command.hasShortIdentifier() ? " by a short file identifier" : "");
        String cure = command.is(Instruction.VERIFY_PIN, Instruction.UNBLOCK_PIN)
                ? "Give the PIN to the modem with AT+CPIN; for any other key, use a reader"
                : "It reads and updates files; for anything else, use a reader or a modem with +CSIM or +CGLA";
        return new ServiceNotAvailableException("This modem has only +CRSM, which cannot carry " + what + ". " + cure);
    }

    private byte[] select(Apdu command) {
        Optional<FilePath> target = selection.target(command);
        if (target.isEmpty()) {
            return status(WRONG_P1_P2);
        }
        FilePath path = target.get();
        boolean withFcp = command.p2() != Selection.RETURN_NOTHING;
        Response response = Selection.isDirectory(path) ? directory(path, withFcp) : file(path);
        if (RestrictedAccess.isFound(response)) {
            selection.set(path);
        }
        return Apdu.response(
                withFcp ? response.data() : Bytes.EMPTY, response.status().value());
    }

    /** A file that cannot be told from a namesake is refused as by a card, so that a walk goes on to the next. */
    private Response file(FilePath path) {
        return files.reaches(path) ? files.describe(path) : new Response(Bytes.EMPTY, NOT_SUPPORTED);
    }

    /** A modem that describes no directories says that one is missing only when it is asked for a file in it. */
    private Response directory(FilePath path, boolean withFcp) {
        boolean certain = path.equals(FilePath.MF) || path.equals(FilePath.ADF);
        Optional<Bytes> fcp = certain && !withFcp ? Optional.empty() : files.describeDirectory(path);
        if (fcp.isEmpty() && !certain && files.describesDirectories()) {
            return new Response(Bytes.EMPTY, RestrictedAccess.NOT_FOUND);
        }
        Bytes described = path.equals(FilePath.ADF) && withFcp
                ? fcp.filter(given -> RestrictedAccess.aidIn(given).isPresent())
                        .orElseGet(() -> SimResponses.application(aid(), files.isPinEnabled()))
                : fcp.orElseGet(() -> SimResponses.directory(Bytes.ofNumber(path.fileId(), 2)));
        return new Response(described, StatusWord.OK);
    }

    /** TS 102 221 11.1.2. What P1 tells a card about its application is the modem's to tell. */
    private byte[] status(Apdu command) {
        return switch (command.p2()) {
            case 0x00 ->
                Apdu.response(
                        directory(selection.directory().orElseThrow(), true).data(), OK);
            case 0x01 -> Apdu.response(Tlv.of(DF_NAME, aid()).encode(), OK);
            case Selection.RETURN_NOTHING -> status(OK);
            default -> status(WRONG_P1_P2);
        };
    }

    private static byte[] status(int word) {
        return Apdu.response(Bytes.EMPTY, word);
    }
}
