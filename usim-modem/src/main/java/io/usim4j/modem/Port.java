package io.usim4j.modem;

import io.usim4j.error.LinkException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The two directions of an open AT port. */
record Port(String name, InputStream in, OutputStream out, Closeable resource) {
    private static final Logger LOG = LoggerFactory.getLogger(Port.class);

    /** Opens the port, and again after it has gone. */
    @FunctionalInterface
    interface Source {
        Port open();

        /** Has a step run, or no longer, when the JVM ends. Streams are the caller's, and so is their end. */
        default void beforeExit(Runnable step, boolean wanted) {}
    }

    static Source serial(String device, int baudRate) {
        return new Source() {
            @Override
            public Port open() {
                return openSerial(device, baudRate);
            }

            @Override
            public void beforeExit(Runnable step, boolean wanted) {
                SerialDevice.EXIT.set(step, wanted);
            }
        };
    }

    private static Port openSerial(String device, int baudRate) {
        try {
            return SerialDevice.open(device, baudRate);
        } catch (LinkageError e) {
            throw new LinkException(
                    LinkException.Reason.NO_SERVICE,
                    "Serial ports need com.fazecast:jSerialComm, which is missing or cannot load its native library:"
                            + " add it, or use Modem.streams",
                    e);
        }
    }

    static Source once(InputStream in, OutputStream out) {
        AtomicBoolean used = new AtomicBoolean();
        return () -> {
            if (used.getAndSet(true)) {
                throw new LinkException(
                        LinkException.Reason.NO_READER, "The modem's streams have ended: open it again on new ones");
            }
            return new Port("The modem", in, out, () -> {
                try (out) {
                    in.close();
                }
            });
        };
    }

    void close() {
        try {
            resource.close();
        } catch (IOException | RuntimeException e) {
            LOG.debug("Ignored while closing the port", e);
        }
    }
}
