package io.usim4j.modem;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;

/**
 * Connects to the card in a modem. Nothing else may use the same AT port meanwhile.
 *
 * <pre>{@code
 * try (Usim usim = Usim.open(Modem.open("/dev/ttyUSB2"))) { ... }
 * Transport transport = Modem.streams(in, out).timeout(Duration.ofSeconds(30)).open();
 * }</pre>
 *
 * <p>Opening turns echo off and numeric errors on (ATE0, +CMEE=1). Unsolicited lines are dropped. An error from the
 * modem is a {@link LinkException}, never a status word. Closing gives back the logical channels and the lock. For a
 * serial port, so does the end of the JVM, as at Ctrl-C, which waits at most four seconds for that.
 */
public final class Modem {
    /** How applications are reached. Later releases may add values. */
    public enum Access {
        /** The first of the others that proves to work, in their order. */
        AUTOMATIC,
        /** On a logical channel that the modem manages: +CCHO, +CGLA and +CCHC. */
        CGLA,
        /** On a logical channel that is opened with MANAGE CHANNEL through +CSIM. */
        CSIM_LOGICAL,
        /**
         * Through +CSIM on channel 0, where only the application that the modem has running can be used. Without the
         * {@link Builder#csimLock lock}, files go through +CRSM.
         */
        CSIM_BASIC,
        /** Through +CRSM alone, which reads and updates the files of the modem's USIM and carries no other command. */
        CRSM
    }

    private Modem() {}

    /**
     * Opens a serial port or a pseudo-terminal with the default options.
     *
     * @throws LinkException if it cannot be opened, or nothing there answers AT
     */
    public static Transport open(String device) {
        return serial(device).open();
    }

    /** A device such as {@code /dev/ttyUSB2} or {@code COM7}, at 115200 baud. It needs jSerialComm, which is optional. */
    public static Builder serial(String device) {
        return serial(device, 115_200);
    }

    /** As {@link #serial(String)}, at another speed. It has 8 data bits, no parity and no flow control. */
    public static Builder serial(String device, int baudRate) {
        Objects.requireNonNull(device, "device");
        if (baudRate <= 0) {
            throw new IllegalArgumentException("A baud rate is positive, unlike " + baudRate);
        }
        return new Builder(Port.serial(device, baudRate));
    }

    /** A modem that is read from one stream and written to on the other. The transport closes both. */
    public static Builder streams(InputStream in, OutputStream out) {
        return new Builder(Port.once(Objects.requireNonNull(in, "in"), Objects.requireNonNull(out, "out")));
    }

    /** The options of a connection. */
    public static final class Builder {
        private static final Duration MAX_TIMEOUT = Duration.ofDays(1);

        private final Port.Source source;
        private Duration timeout = Duration.ofSeconds(10);
        private Access access = Access.AUTOMATIC;
        private Transport.Protocol protocol = Transport.Protocol.T0;
        private boolean csimLock = true;
        private boolean unguardedUpdates;

        private Builder(Port.Source source) {
            this.source = source;
        }

        /** How long the modem may take over one command; 10 s by default. */
        public Builder timeout(Duration timeout) {
            if (timeout.isNegative() || timeout.isZero() || timeout.compareTo(MAX_TIMEOUT) > 0) {
                throw new IllegalArgumentException("A timeout is positive and at most a day, unlike " + timeout);
            }
            this.timeout = timeout;
            return this;
        }

        /** How applications are reached; {@link Access#AUTOMATIC} by default. */
        public Builder access(Access access) {
            this.access = Objects.requireNonNull(access, "access");
            return this;
        }

        /** How commands are framed. A modem does not say which protocol it speaks with its card; T=0 by default. */
        public Builder protocol(Transport.Protocol protocol) {
            this.protocol = Objects.requireNonNull(protocol, "protocol");
            return this;
        }

        /**
         * Whether a procedure that uses +CSIM is put between {@code AT+CSIM=1} and {@code AT+CSIM=0}, which keeps the modem
         * from the card and which some Telit modules need. By default it is, unless the modem refuses. Others report the
         * card as removed meanwhile, so group calls with {@code Application.procedure}, which takes the lock once.
         */
        public Builder csimLock(boolean use) {
            this.csimLock = use;
            return this;
        }

        /**
         * Allows changing a file on channel 0 with neither the lock nor +CRSM. The modem may then select a file of its own
         * just before the change, which overwrites that file. By default such a change is refused before it is sent. With
         * {@link Access#CSIM_BASIC}, +CRSM is then not used at all.
         */
        public Builder allowUnguardedUpdates() {
            this.unguardedUpdates = true;
            return this;
        }

        /**
         * Connects. The transport's own commands go to channel 0 as for {@link Access#CSIM_BASIC}, and
         * {@link Transport#openApplication} gives the way to an application.
         *
         * @throws LinkException if the port cannot be opened, or nothing there answers AT
         */
        public Transport open() {
            return ModemTransport.open(
                    new ModemTransport.Options(source, timeout, access, protocol, csimLock, unguardedUpdates));
        }
    }
}
