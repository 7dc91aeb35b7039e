package io.usim4j.trace;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of a text trace. Each but a failure and a description of a link is a call, or the answer to one. */
interface Event {
    /** The line, without its comment. */
    String line();

    /** The library sent a command. */
    record Sent(int link, Masked command) implements Event {
        @Override
        public String line() {
            return (link == 0 ? "" : String.valueOf(link)) + "> " + command.asCommand();
        }
    }

    /** The card answered it. */
    record Received(Masked response) implements Event {
        @Override
        public String line() {
            return "< " + response.asResponse();
        }
    }

    /** The library asked the platform to open an application, and the platform took that on. */
    record Open(Bytes aid) implements Event {
        @Override
        public String line() {
            return "open " + aid;
        }
    }

    /** The library called the transport. The beginning of a procedure is recorded only when it fails. */
    enum Call implements Event {
        BEGIN,
        RECONNECT;

        @Override
        public String line() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The properties of a transport, on which the library's commands depend. */
    record Link(int number, Transport.Protocol protocol, boolean dedicated, int channel, Bytes atr) implements Event {
        static Link of(int number, Transport transport) {
            return new Link(
                    number,
                    transport.protocol(),
                    transport.isDedicated(),
                    transport.channel(),
                    transport.atr().orElse(Bytes.EMPTY));
        }

        @Override
        public String line() {
            return "link " + number + " " + protocol + (dedicated ? " dedicated" : " shared") + " channel " + channel
                    + (atr.isEmpty() ? "" : " atr " + atr);
        }
    }

    /** The call before it failed. With no reason, the card has no such application. */
    record Failure(LinkException.@Nullable Reason reason, String message) implements Event {
        static final String NOT_AVAILABLE = "NOT_AVAILABLE";

        static Failure of(Exception cause) {
            String message = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
            if (cause instanceof ServiceNotAvailableException) {
                return new Failure(null, message);
            }
            return new Failure(
                    cause instanceof LinkException link ? link.reason() : LinkException.Reason.FAILED, message);
        }

        UsimException exception() {
            String text = printable();
            return reason == null ? new ServiceNotAvailableException(text) : new LinkException(reason, text);
        }

        /** The message comes from outside, and must not begin a line of its own or steer a terminal. */
        private String printable() {
            String text = message.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]", " ").trim();
            return text.isEmpty() ? "The link failed, and gave no reason" : text;
        }

        @Override
        public String line() {
            return "! " + (reason == null ? NOT_AVAILABLE : reason.name()) + " " + printable();
        }
    }
}
