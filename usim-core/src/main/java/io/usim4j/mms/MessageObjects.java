package io.usim4j.mms;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.mms.Descriptor.Place;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.Progress;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The data objects of the published layout: those of EF_MMDF, and those of any other file that a descriptor names. */
final class MessageObjects {
    /** What the card says of an object: its length, that there is none, or a refusal that leaves it open. */
    record Found(OptionalInt length, @Nullable String refusal) {
        static final Found NONE = new Found(OptionalInt.empty(), null);

        boolean isMissing() {
            return !length.isPresent() && refusal == null;
        }
    }

    private final Application application;
    private final FilePath directory;
    private final BerTlvFile file;
    private final int dataSfi;
    private final int listSfi;
    private final Set<Integer> tags;
    private final Map<Place, Found> found = new HashMap<>();

    MessageObjects(Application application, FilePath directory, Fcp listFcp) {
        this.application = application;
        this.directory = directory;
        FilePath path = directory.child(StorageFiles.PUBLISHED_DATA);
        Fcp fcp = StorageFiles.find(application, path, FileStructure.BER_TLV)
                .orElseThrow(() -> StorageFiles.notAvailable("there is no BER-TLV EF_MMDF at " + path));
        this.file = application.berTlvFile(path);
        this.dataSfi = fcp.sfi().orElse(0);
        this.listSfi = listFcp.sfi().orElse(0);
        this.tags = new TreeSet<>(file.tags());
    }

    static Place inDataFile(int tag) {
        return new Place(StorageFiles.PUBLISHED_DATA, false, tag);
    }

    /** The tags in EF_MMDF. */
    Set<Integer> tags() {
        return Collections.unmodifiableSet(tags);
    }

    OptionalInt availableMemory() {
        return file.availableMemory();
    }

    /** The same place by its file's identifier, where an FCP confirms the short one. */
    Place resolve(Place place) {
        if (place.bySfi() && dataSfi != listSfi && (place.file() == dataSfi || place.file() == listSfi)) {
            int id = place.file() == dataSfi ? StorageFiles.PUBLISHED_DATA : StorageFiles.PUBLISHED_LIST;
            return new Place(id, false, place.tag());
        }
        return place;
    }

    /** Whether two resolved places could be one: a short identifier that no FCP confirms may reach any file. */
    static boolean mayBeSame(Place one, Place other) {
        return one.tag() == other.tag() && (one.file() == other.file() || one.bySfi() || other.bySfi());
    }

    static boolean isInDataFile(Place place) {
        return place.equals(inDataFile(place.tag()));
    }

    /** Whether the tag list already shows that there is no such object. */
    boolean isKnownMissing(Place place) {
        return isInDataFile(place) && !tags.contains(place.tag());
    }

    /** The object's own length is asked for, as the clause leaves the coding of a descriptor's size open. */
    Found find(Place place) {
        if (isKnownMissing(place)) {
            return Found.NONE;
        }
        Found known = found.get(place);
        if (known == null) {
            known = ask(place);
            // A refusal may pass, as when another application has the object locked.
            if (known.refusal() == null) {
                found.put(place, known);
            }
        }
        return known;
    }

    private Found ask(Place place) {
        if (isInList(place)) {
            return new Found(OptionalInt.empty(), "that file is EF_MML itself");
        }
        try {
            OptionalInt length = fileOf(place).length(place.tag());
            return !length.isPresent() && isInDataFile(place)
                    ? new Found(length, "EF_MMDF lists the object, but does not give it")
                    : new Found(length, null);
        } catch (CardRefusedException | MalformedDataException e) {
            return new Found(OptionalInt.empty(), e.getMessage());
        }
    }

    Optional<Bytes> read(Place place, Progress progress) {
        return isKnownMissing(place) || isInList(place)
                ? Optional.empty()
                : fileOf(place).read(place.tag(), progress);
    }

    void add(int tag, Bytes message, Progress progress) {
        file.write(tag, message, progress);
        tags.add(tag);
        found.keySet().removeIf(place -> place.tag() == tag);
        found.put(inDataFile(tag), new Found(OptionalInt.of(message.length()), null));
    }

    /** Whether the old bytes are overwritten in place is the card's choice; this is all that a terminal can do. */
    void overwrite(Place place, int length, Progress progress) {
        fileOf(place).write(place.tag(), Bytes.filled(length, 0xFF), progress);
    }

    void delete(Place place) {
        fileOf(place).delete(place.tag());
        found.keySet().removeIf(other -> other.tag() == place.tag());
        if (isInDataFile(place)) {
            tags.remove(place.tag());
        } else if (place.bySfi()) {
            tags.retainAll(file.tags());
        }
    }

    private static boolean isInList(Place place) {
        return !place.bySfi() && place.file() == StorageFiles.PUBLISHED_LIST;
    }

    private BerTlvFile fileOf(Place place) {
        return place.bySfi()
                ? application.berTlvFile(directory, place.file())
                : application.berTlvFile(directory.child(place.file()));
    }
}
