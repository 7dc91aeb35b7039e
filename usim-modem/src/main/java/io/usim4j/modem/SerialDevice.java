package io.usim4j.modem;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.usim4j.error.LinkException;
import java.io.File;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The only class that touches jSerialComm, so that the others load without it. */
final class SerialDevice {
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;

    static final Exit EXIT = new Exit();

    static {
        // jSerialComm closes every port in a shutdown hook of its own, and runs these first.
        SerialPort.addShutdownHook(new Thread(EXIT, "usim4j-modem-exit"));
    }

    private SerialDevice() {}

    static Port open(String device, int baudRate) {
        SerialPort port = find(device);
        port.setComPortParameters(baudRate, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 200, 0);
        if (!port.openPort(0)) {
            throw cannotOpen(device, port.getLastErrorCode());
        }
        port.flushIOBuffers();
        return new Port("The modem at " + device, new Input(port), port.getOutputStream(), port::closePort);
    }

    private static SerialPort find(String device) {
        File file = new File(device);
        // Given a path that is not there, jSerialComm would try its last part under /dev, which is another device.
        if (device.isBlank() || (device.contains("/") && !file.exists())) {
            throw missing(device, null);
        }
        if (device.contains("/") && (file.isFile() || file.isDirectory())) {
            throw new LinkException(LinkException.Reason.NO_READER, device + " is not a serial port");
        }
        try {
            return SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw missing(device, e);
        }
    }

    private static LinkException missing(String device, @Nullable Exception cause) {
        return new LinkException(
                LinkException.Reason.NO_READER,
                "There is no serial port \"" + device + "\": plug the modem in, and check the name",
                cause);
    }

    private static LinkException cannotOpen(String device, int error) {
        String cure = switch (error) {
            case EACCES -> "this user may not use it (on Linux, join the group dialout)";
            case EAGAIN, EBUSY -> "another program has it, such as ModemManager; stop that, or use another AT port";
            default -> "check that it is a serial port, and that no other program has it (error " + error + ")";
        };
        return new LinkException(LinkException.Reason.NO_READER, "Cannot open " + device + ": " + cure);
    }

    /** Reads in short waits, because closing the port does not end a wait on every system. */
    private static final class Input extends InputStream {
        private final SerialPort port;

        Input(SerialPort port) {
            this.port = port;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            int count = 0;
            while (count == 0 && length > 0) {
                count = port.readBytes(buffer, length, offset);
                // A device that has hung up reads as empty at once, and only this call fails.
                if (count == 0 && port.bytesAvailable() < 0) {
                    return -1;
                }
            }
            return Math.max(count, -1);
        }
    }
}
