package io.usim4j.sms;

import io.usim4j.files.messaging.BroadcastRange;
import java.util.List;

/**
 * The cell broadcast messages that a terminal listens for, by their identifiers (TS 23.041 9.4.1.2.2).
 *
 * @param identifiers those that the user chose, from EF_CBMI
 * @param ranges the ranges that the user chose, from EF_CBMIR
 * @param dataDownload those that go to the card, from EF_CBMID
 */
public record BroadcastSelection(List<Integer> identifiers, List<BroadcastRange> ranges, List<Integer> dataDownload) {
    /** Copies the lists. */
    public BroadcastSelection {
        identifiers = List.copyOf(identifiers);
        ranges = List.copyOf(ranges);
        dataDownload = List.copyOf(dataDownload);
    }

    /** Whether a message is shown to the user. One that is for the card is not, even if the user chose it. */
    public boolean isForUser(int identifier) {
        return !isForCard(identifier)
                && (identifiers.contains(identifier) || ranges.stream().anyMatch(range -> range.contains(identifier)));
    }

    /** Whether a message is passed to the card in an ENVELOPE (TS 31.111 7.1.2). */
    public boolean isForCard(int identifier) {
        return dataDownload.contains(identifier);
    }
}
