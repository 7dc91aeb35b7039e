package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.card.CertificateDescriptor;
import io.usim4j.files.content.PhoneBookFile;
import io.usim4j.files.internal.Padding;
import io.usim4j.files.internal.PhoneBookCodings;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the files whose identifiers other files give. A list or a record that cannot be used hides no other. */
final class LinkedFiles {
    static final FilePath MULTIMEDIA = Directory.MULTIMEDIA.path;

    /** In the order of their tags in EF_PBR, from C0 (TS 31.102 table 4.2). */
    private static final List<String> PHONE_BOOK_KINDS =
            List.of("ADN", "IAP", "EXT1", "SNE", "ANR", "PBC", "GRP", "AAS", "GAS", "UID", "EMAIL", "CCP1", "PURI");

    private final Catalogue catalogue = Catalogue.usim();
    private final Map<FilePath, ElementaryFile<?>> found = new LinkedHashMap<>();
    private final List<UsimException> problems = new ArrayList<>();

    private final Predicate<FilePath> wanted;

    LinkedFiles() {
        this(directory -> true);
    }

    /** Reads only the lists that name files in these directories. */
    LinkedFiles(Predicate<FilePath> wanted) {
        this.wanted = wanted;
    }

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

    /** LSA descriptors, MMS data files, images, MExE certificates, and the files for television and ACDC. */
    LinkedFiles others(CardFiles files) {
        each(files, UsimFiles.SLL, (source, area) -> {
            if (area.descriptorRecord() != Padding.UNUSED) {
                add(source, UsimFiles.SLL.path().parent(), "EF_LSAD", area.descriptorFile(), null);
            }
        });
        each(
                files,
                MultimediaFiles.MMIF,
                (source, record) -> add(source, MultimediaFiles.MMN, record.slice(0, Math.min(2, record.length()))));
        each(
                files,
                GraphicsFiles.IMG,
                (source, image) -> image.instances().forEach(form -> add(source, GraphicsFiles.IIDF, form.fileId())));
        for (RecordEf<CertificateDescriptor> keys : List.of(MexeFiles.ORPK, MexeFiles.ARPK, MexeFiles.TPRPK)) {
            each(files, keys, (source, key) -> add(source, MexeFiles.TKCDF, key.fileId()));
        }
        each(
                files,
                UsimFiles.TVCONFIG,
                (source, tv) ->
                        tv.tmgis().orElse(List.of()).forEach(entry -> add(source, TvFiles.TVUSD, entry.usdFile())));
        if (wanted.test(Directory.ACDC.path)) {
            valueOf(files.tryRead(AcdcFiles.ACDC_LIST))
                    .orElse(List.of())
                    .forEach(system -> add(AcdcFiles.ACDC_LIST.name(), AcdcFiles.ACDC_OS_CONFIG, system.fileId()));
        }
        return this;
    }

    private <T> void each(CardFiles files, RecordEf<T> list, BiConsumer<String, T> use) {
        // Only EF_TVCONFIG stands outside the directory of the files that it names.
        if (!wanted.test(
                list.equals(UsimFiles.TVCONFIG)
                        ? Directory.TV.path
                        : list.path().parent())) {
            return;
        }
        List<Reading<T>> records = valueOf(files.tryRead(list)).orElse(List.of());
        for (int number = 1; number <= records.size(); number++) {
            String source = list.name(number);
            records.get(number - 1).value().ifPresent(value -> use.accept(source, value));
            records.get(number - 1).failure().ifPresent(problems::add);
        }
    }

    private <T> Optional<T> valueOf(Reading<T> list) {
        if (list.status() != Reading.Status.SERVICE_OFF && list.status() != Reading.Status.MISSING) {
            list.failure().ifPresent(problems::add);
        }
        return list.value();
    }

    private void add(String source, FileTemplate kind, Bytes id) {
        int fileId = id.length() < 2 || id.isBlank() ? 0 : id.get(0) << 8 | id.get(1);
        if (fileId != 0) {
            add(source, kind.directory(), kind.name(), fileId, null);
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
