package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.internal.Padding;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the files whose identifiers other files give. A list or a record that cannot be used hides no other. */
final class LinkedFiles {
    static final FilePath MULTIMEDIA = Directory.MULTIMEDIA.path;

    /** In the order of their tags in EF_PBR, from C0 (TS 31.102 table 4.2). */
    private static final List<String> PHONE_BOOK_KINDS =
            List.of("ADN", "IAP", "EXT1", "SNE", "ANR", "PBC", "GRP", "AAS", "GAS", "UID", "EMAIL", "CCP1", "PURI");

    private static final int IMAGE_INSTANCE = 9;

    private final Catalogue catalogue = Catalogue.usim();
    private final Map<FilePath, ElementaryFile<?>> found = new LinkedHashMap<>();
    private final List<UsimException> problems = new ArrayList<>();

    /** The files that one record of an EF_PBR names; none if the record is damaged, or of another file. */
    static List<ElementaryFile<?>> namedBy(FilePath path, Bytes record) {
        LinkedFiles linked = new LinkedFiles();
        if (path.equals(PhoneBookFiles.PBR.path())
                || path.equals(PhoneBookFiles.local(PhoneBookFiles.PBR).path())) {
            PhoneBookFiles.PBR
                    .tryDecode(record)
                    .value()
                    .ifPresent(named -> linked.phoneBook(path.parent(), "EF_PBR", named));
        }
        return List.copyOf(linked.found.values());
    }

    Listing<ElementaryFile<?>> result() {
        return Listing.of(new ArrayList<>(found.values()), problems);
    }

    /** The global phone book's files, then the USIM's own. */
    LinkedFiles phoneBooks(CardFiles files) {
        for (RecordEf<List<PhoneBookFile>> reference :
                List.of(PhoneBookFiles.PBR, PhoneBookFiles.local(PhoneBookFiles.PBR))) {
            each(
                    files,
                    reference,
                    (source, record) -> phoneBook(reference.path().parent(), source, record));
        }
        return this;
    }

    private void phoneBook(FilePath directory, String source, List<PhoneBookFile> record) {
        FilePath extension = null;
        for (PhoneBookFile file : record) {
            if (file.tag() == PhoneBookFile.EXT1) {
                extension = add(source, directory, "EF_EXT1", file.fileId(), null);
            }
        }
        for (PhoneBookFile file : record) {
            int kind = file.tag() - PhoneBookFile.ADN;
            if (kind < PHONE_BOOK_KINDS.size() && file.tag() != PhoneBookFile.EXT1) {
                String name = "EF_" + PHONE_BOOK_KINDS.get(kind);
                boolean hasNumbers = name.equals("EF_ADN") || name.equals("EF_ANR");
                FilePath path = add(source, directory, name, file.fileId(), hasNumbers ? extension : null);
                if (path != null) {
                    found.computeIfPresent(path, (any, declared) -> withLinkType(declared, file.linkType()));
                }
            }
        }
    }

    /** Only EF_PBR says whether the last two bytes of these records are text, or name an entry. */
    private static ElementaryFile<?> withLinkType(ElementaryFile<?> file, int type) {
        PhoneBookCodings.Texts texts = switch (file.name()) {
            case "EF_SNE" -> PhoneBookCodings.SECOND_NAME;
            case "EF_EMAIL" -> PhoneBookCodings.EMAIL;
            case "EF_PURI" -> PhoneBookCodings.URI;
            default -> null;
        };
        return texts == null
                ? file
                : new RecordEf<>(file.declaration(), file.structure(), () -> type == 2 ? texts.type2 : texts.type1);
    }

    /** LSA descriptors, MMS data files, images and MExE certificates. */
    LinkedFiles others(CardFiles files) {
        each(files, UsimFiles.SLL, (source, area) -> {
            if (area.descriptorRecord() != Padding.UNUSED) {
                add(source, UsimFiles.SLL.path().parent(), "EF_LSAD", area.descriptorFile(), null);
            }
        });
        each(files, catalogue.records("EF_MMIF"), (source, record) -> add(source, MULTIMEDIA, "EF_MMn", record, 0));
        RecordEf<Bytes> images = catalogue.records("EF_IMG");
        each(files, images, (source, record) -> {
            for (int instance = 0; instance < record.get(0); instance++) {
                add(source, images.path().parent(), "EF_IIDF", record, 4 + IMAGE_INSTANCE * instance);
            }
        });
        for (String name : List.of("EF_ORPK", "EF_ARPK", "EF_TPRPK")) {
            RecordEf<Bytes> keys = catalogue.records(name);
            each(files, keys, (source, record) -> add(source, keys.path().parent(), "EF_TKCDF", record, 3));
        }
        return this;
    }

    private <T> void each(CardFiles files, RecordEf<T> list, BiConsumer<String, T> use) {
        Reading<List<Reading<T>>> reading = files.tryRead(list);
        if (reading.status() != Reading.Status.SERVICE_OFF && reading.status() != Reading.Status.MISSING) {
            reading.failure().ifPresent(problems::add);
        }
        List<Reading<T>> records = reading.value().orElse(List.of());
        for (int number = 1; number <= records.size(); number++) {
            String source = list.name(number);
            records.get(number - 1).value().ifPresent(value -> use.accept(source, value));
            records.get(number - 1).failure().ifPresent(problems::add);
        }
    }

    private void add(String source, FilePath directory, String name, Bytes record, int at) {
        if (at + 2 <= record.length() && !record.slice(at, at + 2).isBlank()) {
            int fileId = record.get(at) << 8 | record.get(at + 1);
            if (fileId != 0) {
                add(source, directory, name, fileId, null);
            }
        }
    }

    private @Nullable FilePath add(
            String source, FilePath directory, String name, int fileId, @Nullable FilePath extension) {
        try {
            ElementaryFile<?> file = catalogue.template(directory, name).at(fileId, extension);
            found.putIfAbsent(file.path(), file);
            return file.path();
        } catch (IllegalArgumentException e) {
            problems.add(new MalformedDataException(source, 0, String.valueOf(e.getMessage())));
            return null;
        }
    }
}
