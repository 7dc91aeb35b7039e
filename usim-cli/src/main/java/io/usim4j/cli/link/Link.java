package io.usim4j.cli.link;

import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.apdu.Transport;
import io.usim4j.apdu.Transport.Protocol;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.internal.image.FileKind;
import io.usim4j.trace.Replay;
import io.usim4j.trace.Trace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way to the card that {@code --card} names, with any trace around it. */
public final class Link implements AutoCloseable {
    private static final String FORMS = "pcsc, pcsc:INDEX, pcsc:NAME, sim, sim:FILE, at:DEVICE or replay:FILE";

    private static final int LARGEST_TRACE = 64 << 20;

    private final Transport transport;
    private final @Nullable Transport toHold;
    private final @Nullable SimulatedCard simulated;

    private Link(Transport transport, @Nullable Transport toHold, @Nullable SimulatedCard simulated) {
        this.transport = transport;
        this.toHold = toHold;
        this.simulated = simulated;
    }

    /** Tells the run's files of the one that a value of {@code --card} names, if it names one. */
    public static void noteFile(Root root, String name, String role) {
        if (name.startsWith("sim:") || name.startsWith("replay:") || name.startsWith("at:")) {
            root.files().add(root.files().input(argumentOf(name)), role);
        }
    }

    /** Connects, and starts any trace. With {@code shared}, other programs may use the card between procedures. */
    public static Link open(Root root, String name, boolean shared) throws IOException {
        return open(root, name, shared, SimulatedCard.Use.CHANGE, root.trace().orElse(null));
    }

    /** Connects to a card that is only read. An image then needs no PIN, and waits for no other command. */
    public static Link openToRead(Root root, String name, boolean traced) throws IOException {
        return open(
                root, name, false, SimulatedCard.Use.READ, traced ? root.trace().orElse(null) : null);
    }

    /** Whether this value of {@code --card} names the software card. */
    public static boolean isSimulated(String name) {
        return name.equals("sim") || name.startsWith("sim:");
    }

    private static Link open(Root root, String name, boolean shared, SimulatedCard.Use use, @Nullable OutputFile trace)
            throws IOException {
        if (trace == null) {
            return connect(root, name, shared, use);
        }
        Trace format = formatOf(trace);
        Link link = connect(root, name, shared, use);
        try {
            return new Link(format.record(link.transport, trace.open()), link.toHold, link.simulated);
        } catch (IOException e) {
            link.close();
            throw e;
        }
    }

    private static Trace formatOf(OutputFile file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(pcapng|ntar|gz|zip)")) {
            throw Failure.usage("--trace writes text, or a capture if the name ends in .pcap, so " + file
                    + " would not be what its name says");
        }
        return name.endsWith(".pcap") || name.endsWith(".cap") ? Trace.gsmtap() : Trace.text();
    }

    private static Link connect(Root root, String name, boolean shared, SimulatedCard.Use use) throws IOException {
        Optional<SimulatedCard> simulated =
                SimulatedCard.named(root, name, use, card -> use == SimulatedCard.Use.READ ? card.withoutPin() : card);
        if (simulated.isPresent()) {
            return new Link(new SoftwareTransport(simulated.get().card()), null, simulated.get());
        } else if (name.equals("pcsc") || name.startsWith("pcsc:")) {
            Transport card = reader(name).connect();
            return shared ? new Link(card, null, null) : new Link(new HeldTransport(card), card, null);
        } else if (name.startsWith("at:")) {
            // Held, a modem takes its lock once. It is not dedicated even then, as it may have refused the lock.
            Transport card = root.modem().open(argumentOf(name));
            return new Link(card, shared ? null : card, null);
        } else if (name.startsWith("replay:")) {
            return new Link(replay(root.files().input(argumentOf(name))), null, null);
        }
        String hint = new File(name).isFile() ? ". For an image, give sim:" + name : "";
        throw Failure.usage("--card is " + FORMS + ", not '" + name + "'" + hint);
    }

    private static Replay replay(InputFile file) throws IOException {
        if (file.isStandard() || !Files.isRegularFile(file.path())) {
            return Replay.of(file.text(LARGEST_TRACE));
        }
        try {
            return Replay.load(file.path());
        } catch (MalformedDataException e) {
            throw file.misread(e, FileKind.TRACE, FileKind.CAPTURE);
        }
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

    /** Whether the card was made from one of pySim's dumps. */
    public boolean isPySimDump() {
        return simulated != null && simulated.isPySimDump();
    }

    /** The software card, if that is what this leads to. */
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
        public boolean resetCard() {
            card.reset();
            return true;
        }

        @Override
        public boolean isDedicated() {
            return true;
        }
    }
}
