package io.usim4j.pcsc;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.smartcardio.TerminalFactory;

/**
 * The readers of one PC/SC provider. It holds no resources, and is safe to share between threads.
 *
 * <pre>{@code
 * try (Usim usim = Usim.open(Pcsc.firstCard())) { ... }
 * Transport transport = Pcsc.jnasmartcardio().reader("Identiv").connectDedicated();
 * }</pre>
 *
 * <p>No smart card service, no reader and no card are three reasons of a {@link LinkException}.
 */
public final class Pcsc {
    private final Provider provider;

    private Pcsc(Provider provider) {
        this.provider = provider;
    }

    /**
     * Connects to the first card that the JDK's provider finds, and shares it with other programs.
     *
     * @throws LinkException if there is no service, no reader or no card
     */
    public static Transport firstCard() {
        return jdk().readerWithCard().connect();
    }

    /** The JDK's provider. */
    public static Pcsc jdk() {
        return new Pcsc(Provider.jdk());
    }

    /**
     * The jnasmartcardio provider, which is an optional dependency.
     *
     * @throws LinkException if it is not on the class path
     */
    public static Pcsc jnasmartcardio() {
        return new Pcsc(Provider.of(Jnasmartcardio.factory()));
    }

    /** The caller's provider. */
    public static Pcsc of(TerminalFactory factory) {
        return new Pcsc(Provider.of(Objects.requireNonNull(factory, "factory")));
    }

    /**
     * Stops both providers from handling 61xx and 6Cxx themselves, which strict cards need for RETRIEVE DATA. It sets
     * system properties, so <em>all</em> code in the JVM then sees those status words. The JDK reads its properties
     * once: call this before anything connects to a card.
     */
    public static void disableAutomaticGetResponse() {
        AutomaticFetch.disable();
    }

    /**
     * The readers, in the service's order. The list is empty if none is plugged in.
     *
     * @throws LinkException if the service is not running
     */
    public List<CardReader> readers() {
        try (Terminals terminals = provider.open()) {
            return terminals.list().stream()
                    .map(terminal -> new CardReader(provider, terminal.getName()))
                    .toList();
        }
    }

    /**
     * The reader at an index of {@link #readers()}, counted from 0.
     *
     * @throws LinkException if there is none
     */
    public CardReader reader(int index) {
        List<CardReader> readers = someReaders();
        if (index < 0 || index >= readers.size()) {
            throw noSuchReader("There is no reader " + index, readers);
        }
        return readers.get(index);
    }

    /**
     * The reader with this name, or else the only one whose name contains it, in either case.
     *
     * @throws LinkException if none matches, or several do
     */
    public CardReader reader(String name) {
        List<CardReader> readers = someReaders();
        String part = name.strip().toLowerCase(Locale.ROOT);
        List<CardReader> matches =
                readers.stream().filter(reader -> reader.name().equals(name)).toList();
        if (matches.isEmpty()) {
            matches = readers.stream()
                    .filter(reader -> reader.name().toLowerCase(Locale.ROOT).contains(part))
                    .toList();
        }
        if (matches.size() != 1) {
            String count = matches.isEmpty() ? "No reader's name contains" : "Several readers' names contain";
            throw noSuchReader(count + " \"" + name + "\"", readers);
        }
        return matches.get(0);
    }

    /**
     * The first reader that holds a card.
     *
     * @throws LinkException if there is no reader or no card
     */
    public CardReader readerWithCard() {
        List<CardReader> readers = someReaders();
        return firstWithCard(readers)
                .orElseThrow(() -> new LinkException(
                        LinkException.Reason.NO_CARD, "No reader holds a card: insert one. " + listing(readers)));
    }

    /**
     * Waits until some reader holds a card. The reader may be plugged in meanwhile. Other cards are not held up.
     *
     * @return that reader, or empty if the time ran out
     */
    public Optional<CardReader> awaitCard(Duration timeout) throws InterruptedException {
        return Polling.until(timeout, () -> firstWithCard(readers()));
    }

    private static Optional<CardReader> firstWithCard(List<CardReader> readers) {
        return readers.stream().filter(CardReader::hasCard).findFirst();
    }

    private List<CardReader> someReaders() {
        List<CardReader> readers = readers();
        if (readers.isEmpty()) {
            throw new LinkException(
                    LinkException.Reason.NO_READER,
                    "No smart card reader was found: plug one in, and check that its driver is installed");
        }
        return readers;
    }

    private static LinkException noSuchReader(String problem, List<CardReader> readers) {
        return new LinkException(LinkException.Reason.NO_READER, problem + ". " + listing(readers));
    }

    private static String listing(List<CardReader> readers) {
        return IntStream.range(0, readers.size())
                .mapToObj(index -> index + " \"" + readers.get(index) + "\"")
                .collect(Collectors.joining(", ", "The readers are: ", ""));
    }
}
