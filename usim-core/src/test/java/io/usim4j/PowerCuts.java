package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.error.LinkException;
import io.usim4j.testkit.SoftwareCard;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs an operation once for each command that it sends, with the power cut before that command and after it. */
public final class PowerCuts {
    private PowerCuts() {}

    /** The check gets each card after its cut, and the USIM once it is connected again. */
    public static void sweep(
            Supplier<SoftwareCard> cards, Consumer<Usim> operation, BiConsumer<SoftwareCard, Usim> check) {
        SoftwareCard counted = cards.get();
        Usim counting = Bench.dedicated(counted);
        counted.clearExchanges();
        operation.accept(counting);
        assertThat(counted.exchanges()).isNotEmpty();
        for (int nth = 1; nth <= counted.exchanges().size(); nth++) {
            for (boolean runs : new boolean[] {false, true}) {
                SoftwareCard card = cards.get();
                Usim usim = Bench.dedicated(card);
                if (runs) {
                    card.cutPowerAfter(nth);
                } else {
                    card.cutPowerBefore(nth);
                }
                assertThatThrownBy(() -> operation.accept(usim)).isInstanceOf(LinkException.class);
                card.reset();
                usim.reconnect();
                try {
                    check.accept(card, usim);
                } catch (AssertionError e) {
                    throw new AssertionError(
                            "Cut " + (runs ? "after " : "before ")
                                    + counted.exchanges().get(nth - 1),
                            e);
                }
            }
        }
    }
}
