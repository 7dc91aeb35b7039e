package io.usim4j.cli.link;

import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.apdu.Transport.Protocol;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.modem.Modem;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.trace.Replay;
import io.usim4j.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way to the card that {@code --card} names, with any trace around it. */
public final class Link implements AutoCloseable {
    private static final String FORMS = "pcsc, pcsc:INDEX, pcsc:NAME, sim, sim:FILE, at:DEVICE or replay:FILE";

    private final Transport transport;
    private final @Nullable Transport toHold;
    private final @Nullable SimulatedCard simulated;

    private Link(Transport transport, @Nullable Transport toHold, @Nullable SimulatedCard simulated) {
        this.transport = transport;
        this.toHold = toHold;
        this.simulated = simulated;
    }

    public static Link open(Root root, String name, boolean shared) throws IOException {
        Path trace = root.trace().map(OutputFile::path).orElse(null);
        Link link = connect(name, shared);
        if (trace == null) {
            return link;
        }
        try {
            boolean pcap = trace.toString().toLowerCase(Locale.ROOT).endsWith(".pcap");
            Transport recorded = (pcap ? Trace.gsmtap() : Trace.text()).record(link.transport, trace);
            return new Link(recorded, link.toHold, link.simulated);
        } catch (IOException e) {
            link.close();
            throw e;
        }
    }

    private static Link connect(String name, boolean shared) throws IOException {
        Optional<SimulatedCard> simulated = SimulatedCard.named(name);
        if (simulated.isPresent()) {
            return new Link(new SoftwareTransport(simulated.get().card()), null, simulated.get());
        } else if (name.equals("pcsc") || name.startsWith("pcsc:")) {
            Transport card = reader(name).connect();
            return shared ? new Link(card, null, null) : new Link(new HeldTransport(card), card, null);
        } else if (name.startsWith("at:")) {
            return new Link(Modem.open(argumentOf(name)), null, null);
        } else if (name.startsWith("replay:")) {
            return new Link(Replay.load(Path.of(argumentOf(name))), null, null);
        }
        throw Failure.usage("--card is " + FORMS + ", not '" + name + "'");
    }

    private static CardReader reader(String name) {
        Pcsc.disableAutomaticGetResponse();
        if (name.equals("pcsc")) {
            return Pcsc.jdk().readerWithCard();
        }
        String reader = argumentOf(name);
        return reader.matches("[0-9]{1,4}")
                ? Pcsc.jdk().reader(Integer.parseInt(reader))
                : Pcsc.jdk().reader(reader);
    }

    /** What follows the colon. */
    static String argumentOf(String name) {
        String argument = name.substring(name.indexOf(':') + 1);
        if (argument.isEmpty()) {
            throw Failure.usage("--card " + name + " needs something after the colon: " + FORMS);
        }
        // The shell leaves a tilde alone in the middle of a word.
        return argument.startsWith("~/") ? System.getProperty("user.home") + argument.substring(1) : argument;
    }

    /** For the library, which may close it. */
    public Transport transport() {
        return new ForwardingTransport(transport) {
            @Override
            public void close() {
                // Not from inside hold(): the link closes it afterwards.
            }
        };
    }

    public Optional<SoftwareCard> softwareCard() {
        return Optional.ofNullable(simulated).map(SimulatedCard::card);
    }

    /** Runs a whole command with other programs kept from the card, where the link needs that. */
    public <T> T hold(Supplier<T> command) {
        return toHold == null ? command.get() : toHold.exclusively(command);
    }

    @Override
    public void close() {
        try {
            transport.close();
        } finally {
            if (simulated != null) {
                simulated.save();
            }
        }
    }

    /** A card that {@link #hold} keeps to this command, so that the library need not select anything twice. */
    private static final class HeldTransport extends ForwardingTransport {
        HeldTransport(Transport card) {
            super(card);
        }

        @Override
        public boolean isDedicated() {
            return true;
        }

        @Override
        public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
            return procedure.get();
        }
    }

    private record SoftwareTransport(SoftwareCard card) implements Transport {
        @Override
        public byte[] transmit(byte[] command) {
            return card.transmit(command);
        }

        @Override
        public Protocol protocol() {
            return Protocol.T0;
        }

        @Override
        public Optional<Bytes> atr() {
            return Optional.of(Bytes.of(card.atr()));
        }

        @Override
        public boolean isDedicated() {
            return true;
        }
    }
}
