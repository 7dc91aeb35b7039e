package io.usim4j.cli.link;

import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The software card that {@code --card sim} or {@code sim:FILE} names, and the saving of its image. */
public final class SimulatedCard {
    private final SoftwareCard card;
    private final @Nullable Path file;
    private final @Nullable CardImage loaded;

    private SimulatedCard(SoftwareCard card, @Nullable Path file) {
        this.card = card;
        this.file = file;
        this.loaded = file == null ? null : card.image();
        card.setLogging(false);
    }

    /** The card, or empty if this value of {@code --card} names something else. */
    public static Optional<SimulatedCard> named(String name) {
        if (name.equals("sim")) {
            return Optional.of(new SimulatedCard(SoftwareCard.create(), null));
        }
        if (!name.startsWith("sim:")) {
            return Optional.empty();
        }
        Path file = Path.of(Link.argumentOf(name));
        CardImage image = CardImage.read(file);
        return Optional.of(new SimulatedCard(SoftwareCard.builder(image).build(), image.isOwnFormat() ? file : null));
    }

    /** The card. */
    public SoftwareCard card() {
        return card;
    }

    /** Writes an image of our own format back, if the card has changed. A read-only fixture can thus be read. */
    public void save() {
        if (file != null) {
            CardImage now = card.image();
            if (!now.equals(loaded)) {
                now.write(file);
            }
        }
    }
}
