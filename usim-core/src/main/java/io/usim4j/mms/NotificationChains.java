package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.messaging.MmsExtensionRecord;
import io.usim4j.files.messaging.MmsNotificationRecord;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.RecordFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The chains in EF_EXT8, within one procedure (TS 31.102 4.2.68). The file is read once, when it is first needed. */
final class NotificationChains {
    /** A record's type, length and pointer. */
    private static final int OVERHEAD = 3;

    private final CardFiles files;
    private final RecordFile handle;
    private @Nullable Reading<SortedMap<Integer, Reading<MmsExtensionRecord>>> used;

    NotificationChains(Application application) {
        this.files = CardFiles.of(application);
        this.handle = application.recordFile(UsimFiles.EXT8.path());
    }

    MmsNotification join(int id, MmsNotificationRecord record) {
        List<Bytes> parts = new ArrayList<>(List.of(record.notification()));
        Set<Integer> seen = new HashSet<>();
        Optional<String> fault = Optional.empty();
        // Some cards fill unused pointers with 00.
        int at = record.extensionRecord().orElse(0);
        while (at != 0 && !fault.isPresent()) {
            Reading<MmsExtensionRecord> reading = records().get(at);
            if (!seen.add(at)) {
                fault = Optional.of("its extension records form a loop at record " + at);
            } else if (reading == null || !reading.value().isPresent()) {
                Object why = reading != null ? reading : file().value().isPresent() ? "not in use" : file();
                fault = Optional.of("it points to EF_EXT8 record " + at + ": " + why);
            } else {
                parts.add(reading.value().get().data());
                at = reading.value().get().next().orElse(0);
            }
        }
        return new MmsNotification(
                id,
                record,
                Bytes.concat(parts),
                fault.map(problem -> new MalformedDataException("EF_MMSN record " + id, 0, problem)));
    }

    /** Every record that one of these leads to. A pointer is a record's last byte, whether the rest decodes or not. */
    Set<Integer> reachedFrom(Collection<? extends Reading<?>> notifications) {
        Set<Integer> reached = new HashSet<>();
        for (Reading<?> notification : notifications) {
            Reading<?> from = notification;
            while (from != null && reached.add(lastByte(from))) {
                from = records().get(lastByte(from));
            }
        }
        return reached;
    }

    /**
     * Writes the bytes into records that are not taken, and gives them in order.
     *
     * @throws NoSpaceException before anything is written
     */
    List<Integer> store(Bytes rest, Set<Integer> taken) {
        if (file().status() == Reading.Status.SERVICE_OFF) {
            throw new NoSpaceException("The notification is " + rest.length()
                    + " bytes too long for EF_MMSN, and the card does not offer EF_EXT8");
        }
        file().orThrow();
        int each = Math.max(0, handle.recordLength() - OVERHEAD);
        List<Integer> free = IntStream.rangeClosed(1, handle.recordCount())
                .filter(number -> !taken.contains(number))
                .boxed()
                .collect(Collectors.toList());
        if (rest.length() > each * free.size()) {
            throw new NoSpaceException("EF_EXT8 has room for " + each * free.size()
                    + " bytes, and the notification needs " + rest.length() + " there");
        }
        List<Integer> chain = free.subList(0, (rest.length() + each - 1) / each);
        for (int i = 0; i < chain.size(); i++) {
            OptionalInt next = i + 1 < chain.size() ? OptionalInt.of(chain.get(i + 1)) : OptionalInt.empty();
            Bytes data = rest.slice(i * each, Math.min(rest.length(), (i + 1) * each));
            files.update(UsimFiles.EXT8, chain.get(i), new MmsExtensionRecord(data, next));
        }
        return chain;
    }

    /** Frees all the other records, and so also what a power cut left behind. */
    void keepOnly(Set<Integer> taken) {
        records().keySet().stream()
                .filter(number -> !taken.contains(number))
                .forEach(number -> files.erase(UsimFiles.EXT8, number));
    }

    private static int lastByte(Reading<?> record) {
        return record.bytes().map(bytes -> bytes.get(bytes.length() - 1)).orElse(0);
    }

    private Map<Integer, Reading<MmsExtensionRecord>> records() {
        return file().value().orElse(Collections.emptySortedMap());
    }

    private Reading<SortedMap<Integer, Reading<MmsExtensionRecord>>> file() {
        if (used == null) {
            used = Reading.of(() -> files.readUsed(UsimFiles.EXT8, Bytes.of(0), Bytes.EMPTY));
        }
        return used;
    }
}
