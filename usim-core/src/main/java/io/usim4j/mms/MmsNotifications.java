package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.NoSuchMessageException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.messaging.MmsImplementation;
import io.usim4j.files.messaging.MmsNotificationRecord;
import io.usim4j.files.messaging.MmsNotificationRecord.Retrieval;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The MMS notifications on a USIM (TS 31.102 5.3.29). After a power cut each is whole or absent, and the next store or
 * delete reclaims the extension records that were left behind.
 *
 * <p>Any call may throw {@link ServiceNotAvailableException} if the card does not offer MMS, {@link PinException} if the
 * PIN is needed, {@link CardRefusedException}, and {@link LinkException}, after which a change may have been made.
 */
public final class MmsNotifications {
    /** How a free record begins (Annex E). */
    private static final Bytes FREE = Bytes.of(0, 0, 0);

    /** A record's status, implementation and pointer. */
    private static final int OVERHEAD = 4;

    private final Application application;
    private final CardFiles files;

    private MmsNotifications(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The notifications of this USIM. Nothing is sent until they are used. */
    public static MmsNotifications of(Application application) {
        return new MmsNotifications(application);
    }

    /** The notifications. One whose extension cannot be followed is among both the items and the problems. */
    public Listing<MmsNotification> list() {
        return application.procedure(() -> {
            NotificationChains chains = new NotificationChains(application);
            List<MmsNotification> items = new ArrayList<>();
            List<UsimException> problems = new ArrayList<>();
            used().forEach((id, record) -> {
                Optional<MmsNotification> joined = record.value().map(value -> chains.join(id, value));
                joined.ifPresent(items::add);
                joined.map(MmsNotification::problem).orElse(record.failure()).ifPresent(problems::add);
            });
            return Listing.of(items, problems);
        });
    }

    /**
     * Stores a notification of the WAP implementation, as unread and not retrieved, and gives its ID.
     *
     * @throws NoSpaceException if no record is free, or EF_EXT8 cannot take the overflow; nothing is written then
     * @throws IllegalArgumentException if it is empty, or it needs no extension and ends in FF, which would be lost as
     *     padding
     */
    public int store(Bytes notification) {
        return application.procedure(() -> {
            Map<Integer, Reading<MmsNotificationRecord>> used = used();
            int split = Math.min(notification.length(), Math.max(0, handle().recordLength() - OVERHEAD));
            Bytes rest = notification.slice(split);
            if (rest.isEmpty() && notification.slice(Math.max(0, split - 1)).isBlank()) {
                throw new IllegalArgumentException("A notification cannot be empty or end in FF");
            }
            int count = handle().recordCount();
            int id = IntStream.rangeClosed(1, count)
                    .filter(number -> !used.containsKey(number))
                    .findFirst()
                    .orElseThrow(() -> new NoSpaceException("EF_MMSN is full: all " + count + " records are in use"));
            NotificationChains chains = new NotificationChains(application);
            Set<Integer> taken = chains.reachedFrom(used.values());
            List<Integer> chain = rest.isEmpty() ? List.of() : chains.store(rest, taken);
            taken.addAll(chain);
            chains.keepOnly(taken);
            files.update(
                    UsimFiles.MMSN,
                    id,
                    new MmsNotificationRecord(
                            false,
                            Retrieval.NOT_RETRIEVED,
                            0,
                            0,
                            Set.of(MmsImplementation.WAP),
                            notification.slice(0, split),
                            chain.stream().mapToInt(Integer::intValue).findFirst()));
            return id;
        });
    }

    /**
     * Notes that the user has read a notification.
     *
     * @throws NoSuchMessageException if there is none with this ID
     */
    public void markRead(int id) {
        change(id, true, Optional.empty());
    }

    /**
     * Notes what became of the message that a notification announces.
     *
     * @throws NoSuchMessageException if there is none with this ID
     */
    public void mark(int id, Retrieval retrieval) {
        change(id, false, Optional.of(retrieval));
    }

    /**
     * Erases a notification, and then its extension records.
     *
     * @throws NoSuchMessageException if there is none with this ID
     */
    public void delete(int id) {
        application.procedure(() -> {
            Map<Integer, Reading<MmsNotificationRecord>> others = new TreeMap<>(used());
            if (others.remove(id) == null) {
                throw noSuchNotification(id);
            }
            int length = handle().recordLength();
            handle().update(id, Bytes.concat(FREE, Bytes.filled(length, 0xFF)).slice(0, length));
            NotificationChains chains = new NotificationChains(application);
            chains.keepOnly(chains.reachedFrom(others.values()));
        });
    }

    private void change(int id, boolean read, Optional<Retrieval> retrieval) {
        application.procedure(() -> {
            files.require(UsimFiles.MMSN);
            MmsNotificationRecord old = Optional.of(id)
                    .filter(number -> number >= 1 && number <= handle().recordCount())
                    .flatMap(number -> files.read(UsimFiles.MMSN, number))
                    .orElseThrow(() -> noSuchNotification(id));
            MmsNotificationRecord changed = new MmsNotificationRecord(
                    read || old.read(),
                    retrieval.orElse(old.retrieval()),
                    old.reserved(),
                    old.reservedStatus(),
                    old.implementations(),
                    old.notification(),
                    old.extensionRecord());
            if (!changed.equals(old)) {
                files.update(UsimFiles.MMSN, id, changed);
            }
        });
    }

    private static NoSuchMessageException noSuchNotification(int id) {
        return new NoSuchMessageException("The card has no MMS notification " + id);
    }

    private Map<Integer, Reading<MmsNotificationRecord>> used() {
        return files.readUsed(UsimFiles.MMSN, FREE, Bytes.EMPTY);
    }

    private RecordFile handle() {
        return application.recordFile(UsimFiles.MMSN.path());
    }
}
