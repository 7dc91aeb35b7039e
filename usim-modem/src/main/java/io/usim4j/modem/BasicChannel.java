package io.usim4j.modem;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.uicc.FilePath;
import java.util.Optional;

/**
 * Channel 0 through +CSIM. Without the lock, the modem may select its own files between any two commands (TS 27.007
 * 8.17), so files then go through +CRSM, and a change that cannot go that way is refused.
 */
final class BasicChannel {
    private static final String OPT_IN = "allowUnguardedUpdates (--allow-unguarded-updates)";
    private static final int UNKNOWN_INSTRUCTION = 0x6D00;

    private final CardCommands commands;
    private final RestrictedAccess files;
    private final boolean unguardedAllowed;
    private final boolean csimOnly;
    private final Selection selection = new Selection();

    /** The last selection was made through +CRSM, which need not leave it current on the card. */
    private boolean cardIsBehind;

    /** The terminal has selected an application, which need not be the one that 7FFF means to the modem. */
    private boolean ownApplication;

    /** This procedure has read through +CSIM without the lock, and so may hold the bytes of the modem's file. */
    private boolean readUnguarded;

    BasicChannel(CardCommands commands, RestrictedAccess files, ModemTransport.Options options) {
        this.commands = commands;
        this.files = files;
        this.unguardedAllowed = options.unguardedUpdates();
        this.csimOnly = unguardedAllowed && options.access() == Modem.Access.CSIM_BASIC;
    }

    byte[] transmit(byte[] bytes) {
        Apdu command = new Apdu(bytes);
        if (command.channel() != 0) {
            return commands.csim(bytes);
        }
        if (commands.lock() || csimOnly) {
            return direct(command);
        }
        Optional<byte[]> restricted = command.is(Instruction.SELECT) ? select(command) : onFile(command);
        if (restricted.isPresent()) {
            return restricted.get();
        }
        if (command.changesFile() && !unguardedAllowed) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    command.name() + " was not sent, as it could reach a file that the modem has just selected: there"
                            + " is no logical channel, no +CSIM lock and no +CRSM for it. " + OPT_IN
                            + " takes that risk");
        }
        readUnguarded |= command.is(Instruction.READ_BINARY, Instruction.READ_RECORD, Instruction.RETRIEVE_DATA);
        return direct(command);
    }

    /** Gives the card back to the modem. */
    void endProcedure() {
        readUnguarded = false;
        commands.unlock();
    }

    private boolean isRestricted(FilePath file) {
        return !(ownApplication && file.startsWith(FilePath.ADF)) && files.reaches(file);
    }

    private Optional<byte[]> select(Apdu command) {
        return selection
                .target(command)
                .filter(path -> !Selection.isDirectory(path) && isRestricted(path))
                .flatMap(file -> Refusal.unlessUnsupported(() -> files.describe(file))
                        .map(response -> selected(command, file, response)));
    }

    private byte[] selected(Apdu command, FilePath file, Response response) {
        if (RestrictedAccess.isFound(response)) {
            selection.set(file);
        }
        cardIsBehind = true;
        return Apdu.response(
                command.p2() == Selection.RETURN_NOTHING ? Bytes.EMPTY : response.data(),
                response.status().value());
    }

    /** Empty if +CRSM is not the way. Only a read is tried again through +CSIM, as a change may have run. */
    private Optional<byte[]> onFile(Apdu command) {
        if (command.is(Instruction.SEARCH_RECORD)) {
            // What was found in another file would say that records in use are free.
            return Optional.of(Apdu.response(Bytes.EMPTY, UNKNOWN_INSTRUCTION));
        }
        return selection
                .file()
                .filter(file -> RestrictedAccess.carries(command) && isRestricted(file))
                .flatMap(file -> command.changesFile()
                        ? Optional.of(change(command, file))
                        : Refusal.unlessUnsupported(() -> files.run(command, file)))
                .map(response ->
                        Apdu.response(response.data(), response.status().value()));
    }

    private Response change(Apdu command, FilePath file) {
        if (readUnguarded && !unguardedAllowed) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    command.name() + " was not sent, as +CRSM did not carry a read before it, which may have given the"
                            + " bytes of a file that the modem had just selected. " + OPT_IN + " takes that risk");
        }
        try {
            return files.run(command, file);
        } catch (LinkException e) {
            throw Refusal.withCure(
                    e,
                    command.name() + " through +CRSM",
                    "Modem.Access.CSIM_BASIC (--modem-access csim-basic) with " + OPT_IN
                            + " sends it through +CSIM, where it could reach another file");
        }
    }

    private byte[] direct(Apdu command) {
        if (cardIsBehind && dependsOnSelection(command)) {
            catchUp(command);
        }
        Optional<FilePath> before = selection.current();
        Optional<FilePath> target = command.is(Instruction.SELECT) ? selection.target(command) : Optional.empty();
        if (command.is(Instruction.SELECT)) {
            selection.set(null);
        } else if (command.hasShortIdentifier()) {
            selection.set(selection.directory().orElse(null));
        }
        byte[] response = commands.csim(command.bytes());
        if (command.is(Instruction.SELECT)) {
            boolean selected = isSelected(response);
            selection.set((selected ? target : before).orElse(null));
            cardIsBehind &= !selected;
            ownApplication |= selected && command.p1() == Selection.BY_AID;
        } else if (command.is(Instruction.STATUS) && command.p2() == 0) {
            believe(Apdu.dataOf(response));
        }
        return response;
    }

    /** The terminal goes on from the directory that STATUS describes, and so must what is kept here. */
    private void believe(Bytes fcp) {
        if (!fcp.isEmpty()) {
            boolean isAdf = RestrictedAccess.aidIn(fcp).isPresent();
            if (!isAdf || !selection.directory().equals(Optional.of(FilePath.ADF))) {
                selection.set(isAdf ? FilePath.ADF : null);
            }
            cardIsBehind = selection.file().isPresent();
        }
    }

    private static boolean dependsOnSelection(Apdu command) {
        return command.is(Instruction.SELECT)
                ? !Selection.isAbsolute(command)
                : !command.is(Instruction.GET_RESPONSE, Instruction.STATUS, Instruction.MANAGE_CHANNEL);
    }

    /** Selects on the card what was selected here, step by step as every card can. */
    private void catchUp(Apdu command) {
        boolean onFile = RestrictedAccess.carries(command) || command.changesFile();
        Optional<FilePath> wanted = onFile ? selection.current() : selection.directory();
        if (wanted.isPresent() && !selectOnCard(wanted.get())) {
            throw new LinkException(
                    LinkException.Reason.FAILED,
                    command.name() + " was not sent, as " + wanted.get() + " could not be selected through +CSIM");
        }
        cardIsBehind = !wanted.equals(selection.current());
    }

    private boolean selectOnCard(FilePath path) {
        if (!path.equals(FilePath.MF) && !path.equals(FilePath.ADF) && !selectOnCard(path.parent())) {
            return false;
        }
        return isSelected(commands.csim(Instruction.SELECT
                .command(Selection.BY_FILE_ID, Selection.RETURN_NOTHING)
                .withData(Bytes.ofNumber(path.fileId(), 2))
                .encode()
                .toArray()));
    }

    private static boolean isSelected(byte[] response) {
        StatusWord status = Apdu.statusOf(response);
        return status.isSuccess() || status.sw1() == 0x61 || status.sw1() == 0x62;
    }
}
