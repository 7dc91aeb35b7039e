package io.usim4j.calls;

import io.usim4j.error.NoSpaceException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingEntry;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.calls.ForwardingRecord;
import io.usim4j.files.calls.MessageKind;
import io.usim4j.files.calls.MessagesWaiting;
import io.usim4j.uicc.Application;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The icons that a terminal shows again after it was switched off, for one subscriber profile: waiting messages and
 * forwarded calls (TS 31.102 5.3.26, 5.3.27). A change writes only if something changes. It fails as {@link Calls} does.
 */
public final class Indications {
    private static final int MOST_MESSAGES = 0xFF;
    private static final int WITHOUT_VIDEOMAIL = 5;

    private final Application application;
    private final CardFiles files;
    private final int profile;

    Indications(Application application, int profile) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.profile = profile;
    }

    /** The messages that wait in the network. */
    public MessagesWaiting waiting() {
        return files.read(UsimFiles.MWIS, profile)
                .orElseGet(() -> new MessagesWaiting(Set.of(), 0, 0, 0, 0, 0, OptionalInt.empty()));
    }

    /**
     * Turns on the indicator for one kind of message.
     *
     * @param count how many wait, or 0 if the network did not say. A card counts up to 255, which stands for any more,
     *     and an older one does not count videomail
     * @throws IllegalArgumentException if the count is negative
     */
    public void setWaiting(MessageKind kind, int count) {
        change(kind, true, Math.min(count, MOST_MESSAGES));
    }

    /** Turns off the indicator for one kind of message. */
    public void clearWaiting(MessageKind kind) {
        change(kind, false, 0);
    }

    private void change(MessageKind kind, boolean on, int count) {
        application.procedure(() -> {
            MessagesWaiting old = waiting();
            Set<MessageKind> active = EnumSet.allOf(MessageKind.class);
            active.removeIf(each -> !(each == kind ? on : old.active().contains(each)));
            ToIntFunction<MessageKind> counts = each -> each == kind ? count : old.count(each);
            boolean countsVideomail =
                    application.recordFile(UsimFiles.MWIS.path()).recordLength() > WITHOUT_VIDEOMAIL;
            MessagesWaiting changed = new MessagesWaiting(
                    active,
                    old.reserved(),
                    counts.applyAsInt(MessageKind.VOICEMAIL),
                    counts.applyAsInt(MessageKind.FAX),
                    counts.applyAsInt(MessageKind.EMAIL),
                    counts.applyAsInt(MessageKind.OTHER),
                    countsVideomail ? OptionalInt.of(counts.applyAsInt(MessageKind.VIDEOMAIL)) : OptionalInt.empty());
            if (!changed.equals(old)) {
                files.update(UsimFiles.MWIS, profile, changed);
            }
        });
    }

    /** The number to call for one kind of message, from EF_MBI and EF_MBDN. */
    public Optional<DiallingEntry> mailbox(MessageKind kind) {
        return application.procedure(() -> files.read(UsimFiles.MBI, profile)
                .map(mailboxes -> mailboxes.recordFor(kind))
                .filter(OptionalInt::isPresent)
                .flatMap(record -> DiallingNumbers.of(application).read(UsimFiles.MBDN, record.getAsInt())));
    }

    /** What is forwarded. A number whose extension cannot be followed is left out. */
    public Forwarding forwarding() {
        return application.procedure(
                () -> files.read(UsimFiles.CFIS, profile).map(this::joined).orElse(Forwarding.OFF));
    }

    private Forwarding joined(ForwardingRecord record) {
        DiallingEntry to = DiallingNumbers.of(application).join(UsimFiles.CFIS, profile, record.toDiallingRecord());
        return new Forwarding(record.active(), to.problem().isPresent() ? Optional.empty() : to.number());
    }

    /**
     * Notes what the network now forwards.
     *
     * @throws NoSpaceException if the number is too long; nothing is written then
     */
    public void setForwarding(Forwarding forwarding) {
        application.procedure(() -> {
            Optional<ForwardingRecord> old =
                    files.tryRead(UsimFiles.CFIS, profile).value();
            if (!old.map(this::joined).equals(Optional.of(forwarding))) {
                DiallingNumbers.of(application)
                        .update(
                                UsimFiles.CFIS,
                                profile,
                                "",
                                forwarding.number(),
                                to -> new ForwardingRecord(
                                        profile,
                                        forwarding.active(),
                                        old.map(ForwardingRecord::reserved).orElse(0),
                                        to.number(),
                                        to.capabilityRecord(),
                                        to.extensionRecord()));
            }
        });
    }
}
