package io.usim4j.pcsc;

import io.usim4j.error.LinkException;
import java.nio.ByteBuffer;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.OptionalInt;
import javax.smartcardio.CardChannel;
import javax.smartcardio.CardException;
import javax.smartcardio.CardTerminals;
import javax.smartcardio.TerminalFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is special about jnasmartcardio. It is optional and has no module name, so it is reached by reflection. */
final class Jnasmartcardio {
    private static final Logger LOG = LoggerFactory.getLogger(Jnasmartcardio.class);
    private static final String PROVIDER = "jnasmartcardio.Smartcardio";

    /** The size that the provider itself gives a response buffer. */
    private static final int BUFFER = 8192;

    private Jnasmartcardio() {}

    static TerminalFactory factory() {
        try {
            Object provider = Class.forName(PROVIDER).getConstructor().newInstance();
            return TerminalFactory.getInstance("PC/SC", null, (java.security.Provider) provider);
        } catch (ReflectiveOperationException | NoClassDefFoundError e) {
            throw new LinkException(
                    LinkException.Reason.NO_SERVICE,
                    "jnasmartcardio is not on the class path: add com.github.martinpaljak:apdu4j-jnasmartcardio,"
                            + " or use the JDK's provider",
                    e);
        } catch (NoSuchAlgorithmException | UnsatisfiedLinkError e) {
            throw Failures.noService(e);
        }
    }

    static boolean made(Object object) {
        return object.getClass().getName().startsWith(PROVIDER);
    }

    /** Each call of terminals() takes a context, and pcscd has only 200. */
    static void release(CardTerminals context) {
        if (made(context)) {
            try {
                context.getClass().getMethod("close").invoke(context);
            } catch (ReflectiveOperationException e) {
                LOG.debug("Could not release a PC/SC context", e);
            }
        }
    }

    /** The status word with which the card refused MANAGE CHANNEL. */
    static OptionalInt statusIn(CardException failure) {
        try {
            return made(failure)
                    ? OptionalInt.of(failure.getClass().getField("sw").getInt(failure))
                    : OptionalInt.empty();
        } catch (ReflectiveOperationException e) {
            return OptionalInt.empty();
        }
    }

    /**
     * The provider gives up on 61xx and 6Cxx after eight exchanges, and on 61xx after a four-byte command, and reports
     * neither status word. Each is still in the buffer, just past the data, so the library can carry on from there.
     */
    static byte[] transmit(CardChannel channel, byte[] command) throws CardException {
        byte[] buffer = new byte[BUFFER];
        int length;
        try {
            length = channel.transmit(ByteBuffer.wrap(command), ByteBuffer.wrap(buffer));
        } catch (ArrayIndexOutOfBoundsException e) {
            if (buffer[0] != Wire.RESPONSE_WAITING) {
                throw e;
            }
            length = 0;
        }
        boolean unreported =
                length + 2 <= BUFFER && (buffer[length] == Wire.RESPONSE_WAITING || buffer[length] == Wire.WRONG_LE);
        byte[] answer = Arrays.copyOf(buffer, unreported ? length + 2 : length);
        Arrays.fill(buffer, 0, answer.length, (byte) 0);
        return answer;
    }
}
