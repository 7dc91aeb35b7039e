package io.usim4j.trace;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.uicc.FilePath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows a dialogue with a card, to name its commands and to find the PINs and keys in it. */
final class Observer {
    /** CLA, INS, P1, P2 and P3. */
    static final int HEADER = 5;

    private static final int CONTEXT_GSM = 0x80;
    private static final int CONTEXT_MBMS = 0x85;
    private static final int CONTEXT_LOCAL_KEY = 0x86;
    private static final int FIRST_RESPONSE_BLOCK = 0xA0;
    private static final int NEXT_RESPONSE_BLOCK = 0x20;
    private static final int SFI_FLAG = 0x80;
    private static final int SFI_BITS = 0x1F;
    private static final int MIN_AID = 5;
    private static final int DF_NAME = 0x84;

    /** One logical channel of one link. */
    private static final class Lane {
        Selection selection;

        /** For the data that GET RESPONSE may bring. */
        ResponseMask waiting = ResponseMask.EVERYTHING;

        /** For the blocks of an AUTHENTICATE with the odd INS. */
        ResponseMask chained = ResponseMask.EVERYTHING;

        Lane(Bytes application) {
            selection = Selection.in(application);
        }
    }

    /** The parts of a command that are never secret. Missing bytes are 0. */
    record Header(int cla, int ins, int p1, int p2) {
        static Header of(byte[] command) {
            byte[] header = Arrays.copyOf(command, HEADER);
            return new Header(header[0] & 0xFF, header[1] & 0xFF, header[2] & 0xFF, header[3] & 0xFF);
        }

        boolean is(Instruction... instructions) {
            return Stream.of(instructions).anyMatch(instruction -> instruction.ins() == ins);
        }

        boolean carriesPin() {
            return is(
                    Instruction.VERIFY_PIN,
                    Instruction.CHANGE_PIN,
                    Instruction.DISABLE_PIN,
                    Instruction.ENABLE_PIN,
                    Instruction.UNBLOCK_PIN);
        }

        /** The token of SUSPEND UICC brings back a session with its PIN verified (TS 102 221 11.1.22). */
        boolean resumes() {
            return is(Instruction.SUSPEND_UICC) && p1 == 1;
        }

        boolean isBinary() {
            return is(Instruction.READ_BINARY, Instruction.UPDATE_BINARY);
        }

        boolean isRecord() {
            return is(Instruction.READ_RECORD, Instruction.UPDATE_RECORD, Instruction.SEARCH_RECORD);
        }

        boolean isObject() {
            return is(Instruction.RETRIEVE_DATA, Instruction.SET_DATA);
        }

        boolean isActivation() {
            return is(Instruction.ACTIVATE_FILE, Instruction.DEACTIVATE_FILE);
        }

        private boolean hasSfiInP1() {
            return (isBinary() || is(Instruction.INCREASE)) && (p1 & SFI_FLAG) != 0;
        }

        /** TS 102 221 11.1.3, 11.1.5, 11.1.8 and 11.3.1 each have their own place for it. */
        int sfi() {
            return hasSfiInP1() ? p1 & SFI_BITS : isRecord() ? p2 >> 3 : isObject() ? p2 & SFI_BITS : 0;
        }

        boolean namesFileBySfi() {
            return hasSfiInP1() || sfi() != 0;
        }

        /** The same command on the current file, for one that names its file by short identifier. */
        Header withoutSfi() {
            return hasSfiInP1()
                    ? new Header(cla, ins, 0, p2)
                    : new Header(cla, ins, p1, p2 & (isRecord() ? 7 : ~SFI_BITS));
        }

        int offset() {
            return p1 << 8 | p2;
        }
    }

    private final Map<List<Integer>, Lane> lanes = new HashMap<>();
    private final Map<Integer, Bytes> applications = new HashMap<>();

    /** The platform has selected this application for a link. */
    void opened(int link, Bytes application) {
        applications.put(link, application);
    }

    void reconnected() {
        lanes.clear();
    }

    private Lane lane(int link, Header header) {
        return lane(link, Command.channelOf(header.cla()));
    }

    private Lane lane(int link, int channel) {
        return lanes.computeIfAbsent(
                List.of(link, channel), key -> new Lane(applications.getOrDefault(link, Bytes.EMPTY)));
    }

    /** What is selected on the command's channel. */
    Selection selection(int link, byte[] command) {
        return lane(link, Header.of(command)).selection;
    }

    /** Something other than SELECT has made this the current file. */
    void selected(int link, int channel, FilePath path) {
        Lane lane = lane(link, channel);
        lane.selection = lane.selection.at(path);
    }

    /** What a command selects or works on; unknown if it concerns no file. Ask before the answer is observed. */
    Selection subject(int link, byte[] command) {
        Header header = Header.of(command);
        Selection selection = selection(link, command);
        if (selects(command)) {
            return selection.after(header.p1(), data(command));
        }
        boolean onFile = header.isBinary()
                || header.isRecord()
                || header.isObject()
                || header.isActivation()
                || header.is(Instruction.INCREASE);
        return onFile && !header.namesFileBySfi() ? selection : selection.unknown();
    }

    /** TS 102 221 11.1.14, 11.1.15: DEACTIVATE FILE and ACTIVATE FILE select the file that they name. */
    private static boolean selects(byte[] command) {
        Header header = Header.of(command);
        return header.is(Instruction.SELECT) || (header.isActivation() && command.length > HEADER);
    }

    /** Such as "READ BINARY EF_IMSI". Ask before the answer is observed. */
    String name(int link, byte[] command) {
        Header header = Header.of(command);
        String subject =
                header.namesFileBySfi() ? "by SFI" : subject(link, command).name();
        return (Command.of(header.cla(), header.ins(), header.p1(), header.p2()).name() + " " + subject).trim();
    }

    /** The secret bytes of a command. Ask before the answer is observed. */
    BitSet secretsIn(int link, byte[] command) {
        Header header = Header.of(command);
        ResponseMask mask = header.carriesPin() || header.resumes()
                ? ResponseMask.EVERYTHING
                : contentMask(lane(link, header), header);
        BitSet hidden = new BitSet();
        for (int i = HEADER; i < command.length; i++) {
            hidden.set(i, mask.hides(command[i] & 0xFF));
        }
        return hidden;
    }

    /** For what a command reads from a file, or writes to it. */
    private static ResponseMask contentMask(Lane lane, Header header) {
        if (!header.isBinary() && !header.isRecord()) {
            return ResponseMask.NOTHING;
        }
        if (header.namesFileBySfi() || lane.selection.mayHoldKeys()) {
            return ResponseMask.EVERYTHING;
        }
        return lane.selection.path().filter(KnownFiles::holdsPseudonym).isPresent()
                ? new ResponseMask.Pseudonym(header.offset())
                : ResponseMask.NOTHING;
    }

    /** Takes note of an exchange, and returns the secret bytes of its response. */
    BitSet answered(int link, byte[] command, byte[] response) {
        Header header = Header.of(command);
        Lane lane = lane(link, header);
        if (!header.is(Instruction.GET_RESPONSE)) {
            lane.waiting = maskFor(lane, header);
        }
        BitSet hidden = new BitSet();
        for (int i = 0; i < response.length - 2; i++) {
            hidden.set(i, lane.waiting.hides(response[i] & 0xFF));
        }
        if (response.length < 2) {
            hidden.set(0, response.length);
            unanswered(link, command);
        } else if (header.namesFileBySfi()) {
            lane.selection = lane.selection.someFile();
        } else if (wasAccepted(response)) {
            follow(link, command, Bytes.of(response).slice(0, response.length - 2));
        }
        return hidden;
    }

    private void follow(int link, byte[] command, Bytes answer) {
        Header header = Header.of(command);
        Lane lane = lane(link, header);
        if (selects(command)) {
            lane.selection = lane.selection.after(header.p1(), data(command));
        }
        if (header.is(Instruction.SELECT, Instruction.STATUS)) {
            // On a channel that the platform opened, this is the only sight of the AID.
            applicationIn(answer).ifPresent(aid -> lane.selection = lane.selection.within(aid));
        } else if (header.is(Instruction.MANAGE_CHANNEL)) {
            int channel = header.p2() == 0 && answer.length() == 1 ? answer.get(0) : header.p2();
            boolean fromBasic = Command.channelOf(header.cla()) == 0;
            if (channel != 0) {
                // TS 102 221 8.7: opened from the basic channel it starts at the MF, and otherwise where its opener is.
                lane(link, channel).selection =
                        fromBasic ? Selection.in(Bytes.EMPTY).at(FilePath.MF) : lane.selection.someFile();
            }
        }
    }

    /** The command may have run, and part of a response may be missing. */
    void unanswered(int link, byte[] command) {
        Lane lane = lane(link, Header.of(command));
        lane.selection = lane.selection.unknown();
        lane.waiting = ResponseMask.EVERYTHING;
        lane.chained = ResponseMask.EVERYTHING;
    }

    private static ResponseMask maskFor(Lane lane, Header header) {
        if (header.is(Instruction.AUTHENTICATE)) {
            // A 2G SIM, whose P2 is 0, gives SRES and Kc with no lengths.
            return header.p2() < CONTEXT_GSM
                    ? ResponseMask.EVERYTHING
                    : new ResponseMask.Fields(header.p2() != CONTEXT_GSM);
        }
        if (header.is(Instruction.AUTHENTICATE_ODD)) {
            if (header.p2() == CONTEXT_LOCAL_KEY) {
                // The key stays on the card; the response is a MAC, which a replay needs.
                return ResponseMask.NOTHING;
            }
            if (header.p1() != NEXT_RESPONSE_BLOCK) {
                boolean known = header.p1() == FIRST_RESPONSE_BLOCK && header.p2() == CONTEXT_MBMS;
                lane.chained = known ? new ResponseMask.Mbms() : ResponseMask.EVERYTHING;
            }
            return lane.chained;
        }
        if (header.is(Instruction.SUSPEND_UICC)) {
            return new ResponseMask.After(2);
        }
        return contentMask(lane, header);
    }

    /** TS 102 221 10.2.1: from 64 to 6F, the command did not run. */
    private static boolean wasAccepted(byte[] response) {
        int sw1 = response[response.length - 2] & 0xFF;
        return (sw1 >= 0x61 && sw1 <= 0x63) || (sw1 >= 0x90 && sw1 <= 0x92) || sw1 == 0x9F;
    }

    /** The DF name, alone or in an ADF's FCP. */
    private static Optional<Bytes> applicationIn(Bytes answer) {
        try {
            Optional<Tlv> object = answer.isEmpty() ? Optional.empty() : Optional.of(Tlv.parse(answer));
            return object.flatMap(tlv -> tlv.tag() == DF_NAME ? object : tlv.find(DF_NAME))
                    .map(Tlv::value)
                    .filter(aid -> aid.length() >= MIN_AID);
        } catch (MalformedDataException e) {
            return Optional.empty();
        }
    }

    /** The command's data, without Le. */
    static Bytes data(byte[] command) {
        return command.length <= HEADER
                ? Bytes.EMPTY
                : Bytes.of(command).slice(HEADER, Math.min(command.length, HEADER + (command[HEADER - 1] & 0xFF)));
    }
}
