package io.usim4j.solsa;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptor;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the user's localised service areas, and updates their records. Every call needs service 23, and fails as those of
 * {@link CardFiles} do.
 */
public final class Solsa {
    private static final int END = 0xFF;

    private final Application application;
    private final CardFiles files;

    private Solsa(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The areas of this USIM. Nothing is sent until they are used. */
    public static Solsa of(Application application) {
        return new Solsa(application);
    }

    /** Whether EF_UST announces service 23. */
    public boolean isAvailable() {
        return files.isAvailable(UsimFiles.SLL);
    }

    /** EF_SAI: whether calls are restricted to the areas. Empty if the file is blank. */
    public Optional<LsaAccess> access() {
        return files.tryRead(UsimFiles.SAI).orThrow();
    }

    /**
     * The areas, with their descriptors. A malformed record of EF_SLL is among the problems; an area whose chain is
     * broken is among both the items and the problems.
     *
     * @throws UsimException if the service is off or EF_SLL cannot be read
     */
    public Listing<Lsa> areas() {
        return application.procedure(() -> {
            List<Lsa> areas = new ArrayList<>();
            List<UsimException> problems = new ArrayList<>();
            Map<Integer, Reading<LsaDescriptorRecord>> known = new HashMap<>();
            List<Reading<LsaRecord>> records =
                    files.tryRead(UsimFiles.SLL).orThrow().orElse(List.of());
            for (int number = 1; number <= records.size(); number++) {
                Reading<LsaRecord> record = records.get(number - 1);
                record.failure().ifPresent(problems::add);
                if (record.value().isPresent()) {
                    Lsa area = join(number, record.value().get(), known);
                    area.problem().ifPresent(problems::add);
                    areas.add(area);
                }
            }
            return Listing.of(areas, problems);
        });
    }

    /** The area in one record of EF_SLL, numbered from 1; empty if the record is blank. */
    public Optional<Lsa> area(int record) {
        return application.procedure(
                () -> files.read(UsimFiles.SLL, record).map(entry -> join(record, entry, new HashMap<>())));
    }

    /**
     * Replaces a record of EF_SLL, as in {@code update(area.record(), area.entry().withName("Home"))}.
     *
     * @throws NoSpaceException if the name does not fit; nothing is written then
     */
    public void update(int record, LsaRecord entry) {
        files.update(UsimFiles.SLL, record, entry);
    }

    /** Areas may share records, so each is read once. */
    private Lsa join(int number, LsaRecord entry, Map<Integer, Reading<LsaDescriptorRecord>> known) {
        List<LsaDescriptor> descriptors = new ArrayList<>();
        if (entry.descriptorRecord() == END) {
            return new Lsa(number, entry, descriptors, null);
        }
        RecordEf<LsaDescriptorRecord> file;
        try {
            file = UsimFiles.lsaDescriptors(entry.descriptorFile());
        } catch (IllegalArgumentException e) {
            return new Lsa(number, entry, descriptors, fault(number, String.valueOf(e.getMessage())));
        }
        String where = " of descriptor file " + Bytes.ofNumber(entry.descriptorFile(), 2);
        Set<Integer> seen = new HashSet<>();
        for (int at = entry.descriptorRecord(); at != END; ) {
            int current = at;
            if (at == 0 || !seen.add(at)) {
                String what = at == 0 ? "it points to record 0" : "its descriptors form a loop at record " + at;
                return new Lsa(number, entry, descriptors, fault(number, what + where));
            }
            Reading<LsaDescriptorRecord> part =
                    known.computeIfAbsent(entry.descriptorFile() << 8 | at, key -> files.tryRead(file, current));
            if (!part.value().isPresent()) {
                return new Lsa(
                        number, entry, descriptors, fault(number, "it leads to record " + at + where + ": " + part));
            }
            descriptors.addAll(part.value().get().descriptors());
            at = part.value().get().next().orElse(END);
        }
        return new Lsa(number, entry, descriptors, null);
    }

    private static UsimException fault(int record, String problem) {
        return new MalformedDataException(UsimFiles.SLL + " record " + record, 0, problem);
    }
}
