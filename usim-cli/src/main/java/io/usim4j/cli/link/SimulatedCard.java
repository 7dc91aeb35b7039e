package io.usim4j.cli.link;

import io.usim4j.cli.options.Root;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.shell.Shell;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.CardImageException;
import io.usim4j.testkit.SoftwareCard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The software card that {@code --card sim} or {@code sim:FILE} names, and the saving of its image. */
public final class SimulatedCard {
    /** What a command does with an image. */
    public enum Use {
        /** It changes nothing, and waits for nobody. */
        READ,
        /** It may change the card, and others wait for it. */
        CHANGE,
        /** It may change the card until it is stopped, and others cannot meanwhile. */
        SERVE
    }

    /** An image's file, with the card as it was before the command. */
    private record Origin(
            Shell shell,
            InputFile file,
            boolean ownFormat,
            CardImage loaded,
            @Nullable ImageLock lock) {}

    private final SoftwareCard card;
    private final @Nullable Origin origin;
    private boolean saved;

    private SimulatedCard(SoftwareCard card, @Nullable Origin origin) {
        this.card = card;
        this.origin = origin;
        card.setLogging(false);
    }

    /**
     * The card, or empty if this value of {@code --card} names something else. End with {@link #save()}.
     *
     * @param options further settings of the card, such as its habits
     */
    public static Optional<SimulatedCard> named(Root root, String name, Use use, UnaryOperator<CardBuilder> options)
            throws IOException {
        if (name.equals("sim")) {
            return Optional.of(
                    new SimulatedCard(options.apply(SoftwareCard.builder()).build(), null));
        } else if (!name.startsWith("sim:")) {
            return Optional.empty();
        }
        InputFile file = root.files().input(Link.argumentOf(name));
        boolean lockable = use != Use.READ && !file.isStandard() && Files.isRegularFile(file.path());
        ImageLock lock = lockable ? new ImageLock(file.path(), use == Use.SERVE) : null;
        boolean keepsLock = false;
        try {
            CardImage image = load(file, lock);
            image.warnings().forEach(warning -> root.shell().warn(file + ": " + warning));
            SoftwareCard card = options.apply(SoftwareCard.builder(image)).build();
            boolean own = image.isOwnFormat();
            Origin origin = new Origin(root.shell(), file, own, card.image(), own ? lock : null);
            keepsLock = own;
            return Optional.of(new SimulatedCard(card, origin));
        } finally {
            if (lock != null && !keepsLock) {
                lock.close();
            }
        }
    }

    private static CardImage load(InputFile file, @Nullable ImageLock lock) throws IOException {
        Optional<InputStream> stream =
                file.isStandard() ? Optional.of(file.open()) : lock == null ? Optional.empty() : lock.acquire();
        if (stream.isEmpty()) {
            return CardImage.read(file.path());
        }
        try {
            return CardImage.read(stream.get());
        } catch (CardImageException e) {
            String message = String.valueOf(e.getMessage());
            throw new Failure(
                    Failure.FAILED, "Cannot load the card image " + file + message.substring(message.indexOf(':')));
        }
    }

    /** The card. */
    public SoftwareCard card() {
        return card;
    }

    /** Whether it was made from one of pySim's dumps. */
    boolean isPySimDump() {
        return origin != null && !origin.ownFormat;
    }

    /**
     * Writes an image of our own format back, once, and lets the next command have it. A card that has not changed is
     * not written, so a read-only fixture can be read.
     *
     * @throws NotKept if that fails
     */
    public synchronized void save() {
        if (origin == null || saved) {
            return;
        }
        saved = true;
        try (ImageLock lock = origin.lock) {
            CardImage now = card.image();
            if (now.equals(origin.loaded)) {
                return;
            } else if (lock == null) {
                origin.shell.warn("The card has changed, but the change is not kept: " + origin.file
                        + (origin.ownFormat ? " is not a regular file" : " is a pySim dump, which is never written to")
                        + ". 'usim dump -o FILE' makes an image that keeps changes");
                return;
            }
            Optional<String> obstacle = lock.obstacle();
            if (obstacle.isPresent()) {
                throw new NotKept("Cannot write the card image " + origin.file + ": " + obstacle.get());
            }
            now.write(origin.file.path());
        } catch (IOException | CardImageException e) {
            throw new NotKept(Failure.describe(e));
        }
    }
}
