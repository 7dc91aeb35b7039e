package io.usim4j;

import io.usim4j.apdu.Transport;
import io.usim4j.error.LinkException;
import io.usim4j.testkit.RecordedExchange;
import io.usim4j.testkit.SoftwareCard;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A terminal's card holder on T=0: its card can be reset, taken out and changed. */
public final class Holder implements Transport {
    private final boolean dedicated;
    private volatile @Nullable SoftwareCard card;
    private volatile boolean held;

    public Holder(SoftwareCard card, boolean dedicated) {
        this.card = card;
        this.dedicated = dedicated;
    }

    public static Usim open(SoftwareCard card) {
        return Usim.open(new Holder(card, true));
    }

    /** The commands that a card got since its log was cleared, without GET RESPONSE, in hex. */
    public static List<String> commands(SoftwareCard card) {
        return card.exchanges().stream()
                .filter(exchange -> exchange.instruction() != 0xC0)
                .map(RecordedExchange::commandHex)
                .toList();
    }

    /** Changes the card without a word to the library; null takes it out. */
    public void put(@Nullable SoftwareCard other) {
        card = other;
    }

    public boolean isHeld() {
        return held;
    }

    private SoftwareCard card() {
        SoftwareCard present = card;
        if (present == null) {
            throw new LinkException(LinkException.Reason.NO_CARD, "The holder is empty");
        }
        return present;
    }

    @Override
    public byte[] transmit(byte[] command) {
        return card().transmit(command);
    }

    @Override
    public Protocol protocol() {
        return Protocol.T0;
    }

    @Override
    public boolean isDedicated() {
        return dedicated;
    }

    @Override
    public <T extends @Nullable Object> T exclusively(Supplier<T> procedure) {
        held = true;
        try {
            return procedure.get();
        } finally {
            held = false;
        }
    }

    @Override
    public boolean resetCard() {
        card().reset();
        return true;
    }

    @Override
    public void reconnect() {
        if (!card().isPowered()) {
            card().reset();
        }
    }
}
