package io.usim4j.pcsc;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.util.Set;
import javax.smartcardio.Card;

/**
 * The providers answer 61xx with a GET RESPONSE in the command's own class. After class 8X or CX that is a command which
 * TS 102 221 12.1.1 does not define, so a strict card refuses it and drops the response.
 */
final class AutomaticFetch {
    private static final String JDK_T0 = "sun.security.smartcardio.t0GetResponse";
    private static final String JDK_T1 = "sun.security.smartcardio.t1GetResponse";
    private static final String JNA_TRANSPARENT = "jnasmartcardio.transparent";
    private static final int INCREASE = 0x32;
    private static final int ENVELOPE = 0xC2;
    private static final byte UNDEFINED = (byte) 0xFF;

    /** STATUS is left out: the library has another way when it is refused, for whatever reason. */
    private static final Set<Integer> WITH_RESPONSE =
            Set.of(Instruction.RETRIEVE_DATA.ins(), Instruction.GET_IDENTITY.ins(), INCREASE, ENVELOPE);

    /** Loaded at the first connection through the JDK's provider, which is when that reads the properties. */
    private static final class Jdk {
        static final boolean FETCHES = !"false".equalsIgnoreCase(System.getProperty(JDK_T0))
                || !"false".equalsIgnoreCase(System.getProperty(JDK_T1));

        private Jdk() {}
    }

    private AutomaticFetch() {}

    static void disable() {
        System.setProperty(JDK_T0, "false");
        System.setProperty(JDK_T1, "false");
        System.setProperty(JNA_TRANSPARENT, "true");
    }

    static boolean isOn(Card card) {
        return SunPcsc.made(card) ? Jdk.FETCHES : !"true".equals(System.getProperty(JNA_TRANSPARENT));
    }

    /** Whether this answer could be the refusal of the provider's GET RESPONSE, and not of the command. */
    static boolean isSuspect(byte[] command, byte[] answer) {
        return command[0] < 0 && WITH_RESPONSE.contains(command[1] & 0xFF) && isUnknownCommand(answer);
    }

    /** The command with parameters that let no card run it. A card that knows the instruction objects to those. */
    static byte[] probeFor(byte[] command) {
        return new byte[] {command[0], command[1], UNDEFINED, UNDEFINED, 0};
    }

    /** 6D00 or 6E00: no such instruction, or no such class. */
    static boolean isUnknownCommand(byte[] answer) {
        return answer.length == 2 && (answer[0] == 0x6D || answer[0] == 0x6E);
    }

    static LinkException responseLost(byte[] command, byte[] answer) {
        String name = Command.of(command[0] & 0xFF, command[1] & 0xFF, 0, 0).name();
        return new LinkException(
                LinkException.Reason.RESPONSE_LOST,
                "The response to " + name + " was lost: the PC/SC provider fetched it in class "
                        + Bytes.of(command[0] & 0xFF) + ", which this card refuses (" + Bytes.of(answer)
                        + "). Call Pcsc.disableAutomaticGetResponse() before the JVM's first connection to a card");
    }
}
