package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.files.Application;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Pins;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The card's interpreter: hands each command to its handler, and shapes the answer for T=0 or T=1. */
public final class Uicc {
    private static final int SMALL_PIECE = 16;

    private final Node mf;
    private final Pins pins;
    private final Set<Habit> habits;
    private final Secrets secrets;
    private final MikeyQueue mikey = new MikeyQueue();
    private final Authentication authentication;
    private final GsmSim gsmSim = new GsmSim();
    private final CardToolkit toolkit = new CardToolkit();

    private Session session;

    /** It outlasts the power. */
    private @Nullable Suspension suspension;

    /** The response that waits for a GET RESPONSE, which must be the very next command. */
    private @Nullable Reply waiting;

    private int waitingChannel;

    public Uicc(Node mf, Pins pins, Set<Habit> habits, Secrets secrets) {
        this.mf = mf;
        this.pins = pins;
        this.habits = habits;
        this.secrets = secrets;
        this.authentication = new Authentication(mf, secrets, mikey);
        this.session = new Session(mf, pins, habits);
    }

    public Node mf() {
        return mf;
    }

    public Pins pins() {
        return pins;
    }

    public Set<Habit> habits() {
        return habits;
    }

    public Secrets secrets() {
        return secrets;
    }

    public MikeyQueue mikey() {
        return mikey;
    }

    public CardToolkit toolkit() {
        return toolkit;
    }

    public boolean isSuspended() {
        return suspension != null;
    }

    /** Forgets all that a card forgets without power. */
    public void reset() {
        session = new Session(mf, pins, habits);
        waiting = null;
    }

    /** Makes the USIM the application of channel 0 if that has none, and then a file current there. */
    public void selectOnBasicChannel(@Nullable Node file) {
        Channel channel = Objects.requireNonNull(session.channels.get(0));
        Node usim = Application.usim(mf);
        if (channel.application == null && usim != null && !habits.contains(Habit.GSM_ONLY)) {
            channel.application = usim;
            channel.select(usim);
            session.applicationWasSelected = true;
        }
        if (file != null) {
            channel.select(file);
        }
        waiting = null;
    }

    public byte[] process(byte[] apdu) {
        Reply previous = waiting;
        waiting = null;
        try {
            Command command = new Command(apdu, habits.contains(Habit.T1));
            if (habits.contains(Habit.GSM_ONLY)) {
                return gsmSim.run(session, command).encode();
            }
            Suspension stored = suspension;
            suspension = Suspension.outlasts(command) ? stored : null;
            Channel channel = session.channel(command);
            Instruction instruction = Instruction.of(command.ins);
            if (instruction == Instruction.GET_RESPONSE) {
                return getResponse(command, previous).encode();
            }
            Refusal.unless((command.cla & 0x80) == instruction.classBit, Sw.BAD_CLASS);
            Reply reply = instruction == Instruction.SUSPEND_UICC
                    ? suspendOrResume(command, stored)
                    : toolkit.announce(session, runKeepingPointer(instruction, channel, command));
            return deliver(command, reply).encode();
        } catch (Refusal refusal) {
            return Reply.status(refusal.sw).encode();
        } catch (Tlv.Malformed e) {
            return Reply.status(Sw.BAD_DATA).encode();
        }
    }

    /** A command that fails leaves the record pointer where it was (TS 102 221 11.1.5.1). */
    private Reply runKeepingPointer(Instruction instruction, Channel channel, Command command) {
        Node file = channel.file;
        int record = channel.record;
        try {
            return run(instruction, channel, command);
        } catch (Refusal refusal) {
            channel.record = channel.file == file ? record : 0;
            throw refusal;
        }
    }

    private Reply run(Instruction instruction, Channel channel, Command command) {
        return switch (instruction) {
            case SELECT -> Selection.select(session, channel, command);
            case STATUS -> Selection.status(session, channel, command);
            case DEACTIVATE_FILE -> Selection.setActive(session, channel, command, false);
            case ACTIVATE_FILE -> Selection.setActive(session, channel, command, true);
            case READ_BINARY -> BinaryCommands.read(session, channel, command);
            case UPDATE_BINARY -> BinaryCommands.update(session, channel, command);
            case READ_RECORD -> RecordCommands.read(session, channel, command);
            case UPDATE_RECORD -> RecordCommands.update(session, channel, command);
            case SEARCH_RECORD -> RecordCommands.search(session, channel, command);
            case INCREASE -> RecordCommands.increase(session, channel, command);
            case RETRIEVE_DATA -> DataCommands.retrieve(session, channel, command);
            case SET_DATA -> DataCommands.set(session, channel, command);
            case VERIFY_PIN -> PinCommands.verify(session, command);
            case CHANGE_PIN -> PinCommands.change(pins, command);
            case DISABLE_PIN -> PinCommands.disable(pins, command);
            case ENABLE_PIN -> PinCommands.enable(pins, command);
            case UNBLOCK_PIN -> PinCommands.unblock(pins, command);
            case AUTHENTICATE -> authentication.even(session, channel, command);
            case AUTHENTICATE_ODD -> authentication.odd(session, channel, command);
            case GET_IDENTITY -> GetIdentity.run(session, channel, command);
            case MANAGE_CHANNEL -> session.manageChannel(command, channel);
            case TERMINAL_CAPABILITY -> session.terminalCapability(command);
            case GET_CHALLENGE -> challenge(command);
            case TERMINAL_PROFILE -> toolkit.terminalProfile(session, command);
            case FETCH -> toolkit.fetch(session, command);
            case TERMINAL_RESPONSE -> toolkit.terminalResponse(session, command);
            case ENVELOPE -> toolkit.envelope(session, command);
            case GET_RESPONSE, SUSPEND_UICC -> throw new AssertionError(instruction + " is not run on a channel");
        };
    }

    /** GET CHALLENGE (TS 102 221 11.1.18). */
    private static Reply challenge(Command command) {
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.BAD_P1_P2);
        command.requireOnlyLe();
        return Reply.of(Randomness.bytes(command.expected()));
    }

    /** A suspended card acts at once as it will after the power has been off. */
    private Reply suspendOrResume(Command command, @Nullable Suspension stored) {
        Refusal.unless(Suspension.isSupported(mf), Sw.BAD_INSTRUCTION);
        Refusal.unless(command.p1 <= 1 && command.p2 == 0, Sw.BAD_P1_P2);
        if (command.p1 == 1) {
            session = Refusal.ifNull(stored, Sw.CONDITIONS_NOT_MET).resume(command);
            return toolkit.announce(session, Reply.OK);
        }
        Refusal.unless(!toolkit.isInSession(session), Sw.CONDITIONS_NOT_MET);
        suspension = new Suspension(session, command);
        session = new Session(mf, pins, habits);
        return suspension.reply();
    }

    /** On T=0, data cannot flow both ways in one exchange, and a warning comes before its data (TS 102 221 7.3.1.1). */
    private Reply deliver(Command command, Reply reply) {
        boolean t1 = habits.contains(Habit.T1);
        boolean direct = t1
                ? command.expected() >= reply.data.length
                : command.data.length == 0 && command.ins != Instruction.SELECT.code;
        if (reply.data.length == 0 || direct || habits.contains(Habit.READER_FETCHES_RESPONSE)) {
            return reply;
        }
        waitingChannel = command.channel();
        boolean warning = reply.sw >> 8 == 0x62 || reply.sw >> 8 == 0x63;
        boolean statusFirst = warning && !t1 && !habits.contains(Habit.WARNING_AFTER_DATA);
        if (statusFirst || (reply.sw != Sw.OK && habits.contains(Habit.WARNING_BEFORE_DATA))) {
            waiting = Reply.of(reply.data);
            return Reply.status(reply.sw);
        }
        return hold(Bytes.of(), reply);
    }

    private Reply hold(byte[] sent, Reply rest) {
        waiting = rest;
        return new Reply(sent, Sw.RESPONSE_WAITING | (offered(rest) & 0xFF));
    }

    private int offered(Reply reply) {
        int most = habits.contains(Habit.RESPONSE_IN_PIECES) ? SMALL_PIECE : Command.MAX_RESPONSE;
        return Math.min(reply.data.length, most);
    }

    private Reply getResponse(Command command, @Nullable Reply previous) {
        Refusal.unless(command.cla < 0x80 || !habits.contains(Habit.REFUSES_CLASS_80_GET_RESPONSE), Sw.BAD_CLASS);
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.BAD_P1_P2);
        Reply reply = Refusal.ifNull(previous, Sw.CONDITIONS_NOT_MET);
        Refusal.unless(command.channel() == waitingChannel, Sw.CONDITIONS_NOT_MET);
        Refusal.unless(!habits.contains(Habit.LOST_GET_RESPONSE), Sw.TECHNICAL_PROBLEM);
        waiting = reply; // It outlasts a 6Cxx.
        int count = command.block(offered(reply));
        waiting = null;
        if (count == reply.data.length) {
            return reply;
        }
        byte[] rest = Bytes.slice(reply.data, count, reply.data.length - count);
        return hold(Arrays.copyOf(reply.data, count), new Reply(rest, reply.sw));
    }
}
