package io.usim4j.network;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.content.Plmn;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The reads and writes of one procedure: reads that go on past a damaged file, and writes only of what has changed. */
final class NetworkFiles {
    static final int PLMN = 3;
    static final int PLMN_WITH_ACCESS = 5;

    private final Application application;
    private final CardFiles files;
    private final List<UsimException> problems = new ArrayList<>();

    NetworkFiles(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    CardFiles files() {
        return files;
    }

    List<UsimException> problems() {
        return problems;
    }

    <T> Optional<T> optional(TransparentEf<T> file) {
        return noted(files.tryRead(file));
    }

    /** A list of fixed slots. Each is decoded on its own, so that a damaged one hides no other. */
    <T> List<T> slots(TransparentEf<List<T>> file, int size) {
        Reading<List<T>> whole = files.tryRead(file);
        noted(whole);
        Bytes bytes = whole.bytes().orElse(Bytes.EMPTY);
        List<T> entries = new ArrayList<>();
        for (int at = 0; at + size <= bytes.length(); at += size) {
            Bytes slot = bytes.slice(at, at + size);
            if (namesNetwork(slot)) {
                file.tryDecode(slot).value().ifPresent(entries::addAll);
            }
        }
        return entries;
    }

    /** No country has the code 000, and an EF_EHPLMN of zeros would otherwise make the home network a visited one. */
    static boolean namesNetwork(Bytes slot) {
        return Plmn.fromBytes(slot.slice(0, PLMN))
                .filter(plmn -> !plmn.mcc().equals("000"))
                .isPresent();
    }

    /** The records that hold a value, by number. */
    <T> SortedMap<Integer, T> records(RecordEf<T> file) {
        SortedMap<Integer, T> values = new TreeMap<>();
        Map<Integer, Reading<T>> used =
                noted(Reading.of(() -> files.readUsed(file))).orElseGet(TreeMap::new);
        used.forEach((number, record) -> noted(record).ifPresent(value -> values.put(number, value)));
        return values;
    }

    <T> List<T> list(RecordEf<T> file) {
        return new ArrayList<>(records(file).values());
    }

    /** A PIN that is missing is no damage: a decision made without the files that it guards would be wrong. */
    <T> Optional<T> noted(Reading<T> reading) {
        if (reading.failure().filter(PinException.class::isInstance).isPresent()) {
            return reading.orThrow();
        } else if (reading.status() != Reading.Status.SERVICE_OFF) {
            reading.failure().ifPresent(problems::add);
        }
        return reading.value();
    }

    /** The value of a file that a card need not offer. Any other failure is thrown. */
    <T> Optional<T> ifOffered(TransparentEf<T> file) {
        return files.isAvailable(file) ? files.tryRead(file).orThrow() : Optional.empty();
    }

    /** The content, even if it is blank or malformed. */
    static Bytes bytes(Reading<?> reading) {
        return reading.bytes().orElseThrow(() -> reading.failure().get());
    }

    <T> boolean write(TransparentEf<T> file, T value) {
        return write(file, files.tryRead(file), value);
    }

    <T> boolean write(TransparentEf<T> file, Reading<T> old, T value) {
        boolean changed = !holds(file, bytes(old), value);
        if (changed) {
            files.update(file, value);
        }
        return changed;
    }

    <T> boolean write(RecordEf<T> file, int number, T value) {
        boolean changed = !holds(file, bytes(files.tryRead(file, number)), value);
        if (changed) {
            files.update(file, number, value);
        }
        return changed;
    }

    private static <T> boolean holds(ElementaryFile<T> file, Bytes content, T value) {
        return file.encode(value).length() <= content.length()
                && file.encode(value, content.length()).equals(content);
    }

    /** Writes the slots from the first that differs to the last, so that a long file takes no more commands than need be. */
    boolean writeSlots(TransparentEf<?> file, List<Bytes> old, List<Bytes> slots) {
        int from = 0;
        int to = slots.size();
        while (from < to && old.get(from).equals(slots.get(from))) {
            from++;
        }
        while (to > from && old.get(to - 1).equals(slots.get(to - 1))) {
            to--;
        }
        if (from == to) {
            return false;
        }
        try {
            application
                    .transparentFile(file.path())
                    .update(from * slots.get(0).length(), Bytes.concat(slots.subList(from, to)));
        } catch (CardRefusedException e) {
            throw e.in(file.name());
        }
        return true;
    }

    /** The whole slots of a file, as they are. */
    List<Bytes> rawSlots(TransparentEf<?> file, int size) {
        Bytes bytes = bytes(files.tryRead(file));
        if (bytes.length() < size) {
            throw new MalformedDataException(file.name(), 0, "it is too short for one entry of " + size + " bytes");
        }
        List<Bytes> slots = new ArrayList<>();
        for (int at = 0; at + size <= bytes.length(); at += size) {
            slots.add(bytes.slice(at, at + size));
        }
        return slots;
    }
}
