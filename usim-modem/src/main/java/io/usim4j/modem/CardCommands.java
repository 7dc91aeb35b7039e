package io.usim4j.modem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.usim4j.apdu.Instruction;
import io.usim4j.apdu.Response;
import io.usim4j.auth.SecurityContext;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The commands of TS 27.007 that reach the card, on one open port. */
final class CardCommands {
    private static final Logger LOG = LoggerFactory.getLogger(CardCommands.class);

    /** Some modems refuse lower case. */
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final AtChannel channel;
    private boolean lockWanted;
    private boolean lockAsked;
    private boolean locked;

    /** The modem has the lock, or may have. */
    private boolean unlockOwed;

    CardCommands(AtChannel channel, boolean useLock) {
        this.channel = channel;
        this.lockWanted = useLock;
    }

    AtChannel channel() {
        return channel;
    }

    /** A modem may refuse either, and works all the same. */
    void setUp() {
        channel.start("ATE0", "AT+CMEE=1");
    }

    /** 8.17. Takes the lock, which is kept until {@link #unlock()}. */
    byte[] csim(byte[] command) {
        Apdu apdu = new Apdu(command);
        lock();
        return transmit("+CSIM", "", apdu);
    }

    /** 8.18, with the parameters as they are written. The name is that of the card's command. */
    Response crsm(String name, String parameters) {
        String through = name + " through +CRSM";
        byte[] line = ("AT+CRSM=" + parameters + "\r").getBytes(US_ASCII);
        return value(through, channel.run(through, line), Reply::restrictedResponse);
    }

    /** 7.4: whether the card asks for its PIN; empty if the modem does not say. */
    Optional<Boolean> isPinEnabled() {
        return channel.run("AT+CLCK=\"SC\",2").facilityLock();
    }

    /** 8.43. */
    byte[] cgla(String session, byte[] command) {
        return transmit("+CGLA", session + ",", new Apdu(command));
    }

    /** 8.45. */
    String ccho(Bytes aid) {
        return value("+CCHO", channel.run("AT+CCHO=\"" + aid.toHex() + "\""), Reply::sessionId);
    }

    /** 8.46. A refusal means that the session has ended already. */
    void cchc(String session) {
        channel.run("AT+CCHC=" + session);
    }

    /**
     * Whether the modem is kept from the card until {@link #unlock()}. It is asked only once until then, because a lock
     * that came in the middle of a procedure would not vouch for what was selected before it.
     */
    boolean lock() {
        if (lockWanted && !lockAsked) {
            unlockOwed = true;
            Optional<Refusal> refusal = channel.run("AT+CSIM=1").refusal();
            lockAsked = true;
            locked = refusal.isEmpty();
            unlockOwed = locked;
            lockWanted = locked || refusal.get().isPassing();
        }
        return locked;
    }

    /** The procedure's own outcome stands. If the modem has gone, the next command says so. */
    void unlock() {
        lockAsked = false;
        locked = false;
        if (unlockOwed && !channel.isSilent()) {
            try {
                channel.run("AT+CSIM=0");
                unlockOwed = false;
            } catch (LinkException e) {
                LOG.debug("Could not give the card back to the modem", e);
            }
        }
    }

    /** The line is built in an array, which unlike a string can be wiped of a PIN. */
    private byte[] transmit(String prefix, String session, Apdu apdu) {
        byte[] command = apdu.bytes();
        byte[] head = ("AT" + prefix + "=" + session + 2 * command.length + ",\"").getBytes(US_ASCII);
        byte[] line = Arrays.copyOf(head, head.length + 2 * command.length + 2);
        int at = head.length;
        for (byte value : command) {
            line[at++] = (byte) HEX.toHighHexDigit(value);
            line[at++] = (byte) HEX.toLowHexDigit(value);
        }
        line[at++] = '"';
        line[at] = '\r';
        String name = apdu.name() + " through " + prefix;
        Reply answer = channel.run(name, line);
        Optional<Refusal> refusal = answer.refusal().filter(found -> !found.isPassing());
        if (refusal.isPresent() && prefix.equals("+CGLA") && isGsmContext(apdu)) {
            throw refusal.get()
                    .exception(
                            name,
                            "TS 27.007 bars the GSM context there; use Modem.Access.CSIM_LOGICAL"
                                    + " (--modem-access csim-logical)");
        }
        return value(name, answer, reply -> reply.response(prefix));
    }

    private static boolean isGsmContext(Apdu apdu) {
        return apdu.is(Instruction.AUTHENTICATE) && apdu.p2() == SecurityContext.GSM.p2();
    }

    private <T> T value(String name, Reply reply, Function<Reply, T> reading) {
        Optional<Refusal> refusal = reply.refusal();
        if (refusal.isPresent()) {
            throw refusal.get().exception(name);
        }
        try {
            return reading.apply(reply);
        } catch (LinkException e) {
            channel.doubt();
            throw e;
        }
    }
}
