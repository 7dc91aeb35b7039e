package io.usim4j.files;

import io.usim4j.codec.Bytes;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Every file that the library knows, as one application sees the card. The USIM and the ISIM each have a catalogue,
 * because they give the same identifiers to different files.
 */
public final class Catalogue {
    // Naming a directory through its class of constants makes that class declare its files.
    private static final class OfUsim {
        static final Catalogue INSTANCE = new Catalogue(
                MfFiles.DF,
                UsimFiles.DF,
                GsmAccessFiles.DF,
                MexeFiles.DF,
                WlanFiles.DF,
                HnbFiles.DF,
                ProseFiles.DF,
                AcdcFiles.DF,
                TvFiles.DF,
                FiveGsFiles.DF,
                SaipFiles.DF,
                SnpnFiles.DF,
                FiveGProseFiles.DF,
                SolsaFiles.DF,
                PhoneBookFiles.LOCAL,
                TelecomFiles.DF,
                MultimediaFiles.DF,
                MmssFiles.DF,
                McsFiles.DF,
                V2xFiles.DF,
                GraphicsFiles.DF,
                GsmFiles.DF,
                PhoneBookFiles.DF);
    }

    private static final class OfIsim {
        static final Catalogue INSTANCE = new Catalogue(MfFiles.DF, IsimFiles.DF);
    }

    private final Map<FilePath, String> directories = new LinkedHashMap<>();
    private final Map<FilePath, ElementaryFile<?>> files = new LinkedHashMap<>();
    private final List<FileTemplate> templates = new ArrayList<>();

    private Catalogue(Directory... all) {
        Map<String, ElementaryFile<?>> sorted = new TreeMap<>();
        for (Directory directory : all) {
            directories.put(directory.path, directory.title);
            templates.addAll(directory.templates);
            for (ElementaryFile<?> file : directory.files) {
                // The space sorts a directory's own files before those of the directories in it.
                if (sorted.put(directory.path + " " + file.path(), file) != null) {
                    throw new AssertionError(file.path() + " is declared twice");
                }
            }
        }
        for (ElementaryFile<?> file : sorted.values()) {
            files.put(file.path(), file);
        }
    }

    /** The classes of constants. */
    static List<Class<?>> classes() {
        return List.of(
                MfFiles.class,
                UsimFiles.class,
                GsmAccessFiles.class,
                MexeFiles.class,
                WlanFiles.class,
                HnbFiles.class,
                ProseFiles.class,
                AcdcFiles.class,
                TvFiles.class,
                FiveGsFiles.class,
                SaipFiles.class,
                SnpnFiles.class,
                FiveGProseFiles.class,
                SolsaFiles.class,
                PhoneBookFiles.class,
                TelecomFiles.class,
                MultimediaFiles.class,
                MmssFiles.class,
                McsFiles.class,
                V2xFiles.class,
                GraphicsFiles.class,
                GsmFiles.class,
                IsimFiles.class);
    }

    /** The files of the USIM, the MF and DF_TELECOM. */
    public static Catalogue usim() {
        return OfUsim.INSTANCE;
    }

    /** The files of the ISIM and the MF. */
    public static Catalogue isim() {
        return OfIsim.INSTANCE;
    }

    /** The ISIM's catalogue for an ISIM's AID, and otherwise the USIM's. */
    public static Catalogue of(Bytes aid) {
        return aid.startsWith(Application.ISIM) ? isim() : usim();
    }

    /** The files with fixed identifiers, by directory and then by identifier. */
    public List<ElementaryFile<?>> files() {
        return List.copyOf(files.values());
    }

    /** The files whose identifiers the issuer chooses. */
    public List<FileTemplate> templates() {
        return List.copyOf(templates);
    }

    /** The directories, each after its parent. */
    public List<FilePath> directories() {
        return List.copyOf(directories.keySet());
    }

    /** The file at this path. */
    public Optional<ElementaryFile<?>> find(FilePath path) {
        return Optional.ofNullable(files.get(path));
    }

    /** The files that a record of the EF_PBR at this path names. Any other file, and a damaged record, name none. */
    public List<ElementaryFile<?>> namedBy(FilePath reference, Bytes record) {
        return LinkedFiles.namedBy(reference, record);
    }

    /** The name of the file or directory at this path, such as "EF_UST" or "DF_TELECOM". */
    public Optional<String> nameOf(FilePath path) {
        ElementaryFile<?> file = files.get(path);
        return Optional.ofNullable(file == null ? directories.get(path) : file.name());
    }

    /**
     * The file that people mean by "EF_UST", "EF.UST", "ust", "6F38", "ADF/6F38" or "DF.TELECOM/EF.FDN". A file directly
     * in the application's directory goes before others of the same name or identifier.
     *
     * @return empty if there is no such file, or if the text fits several: see {@link #matching(String)}
     */
    public Optional<ElementaryFile<?>> find(String text) {
        List<ElementaryFile<?>> matches = matching(text);
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    /** The files that the text may mean, written as for {@link #find(String)}. */
    public List<ElementaryFile<?>> matching(String text) {
        FileName name = new FileName(text, directories);
        List<ElementaryFile<?>> matches = new ArrayList<>();
        for (ElementaryFile<?> file : files.values()) {
            if (name.means(
                    file.path().parent(),
                    file.name(),
                    OptionalInt.of(file.path().fileId()))) {
                if (file.path().parent().equals(FilePath.ADF)) {
                    return List.of(file);
                }
                matches.add(file);
            }
        }
        if (matches.size() > 1) {
            // DF_GSM only mirrors files of the USIM.
            matches.removeIf(file -> file.path().parent().fileId() == 0x7F20);
        }
        return List.copyOf(matches);
    }

    /** The templates that the text may mean, such as "EF_EMAIL". */
    public List<FileTemplate> matchingTemplates(String text) {
        FileName name = new FileName(text, directories);
        List<FileTemplate> matches = new ArrayList<>(templates);
        matches.removeIf(template -> !name.means(template.directory(), template.name(), OptionalInt.empty()));
        return List.copyOf(matches);
    }

    /**
     * A transparent file, named as for {@link #find(String)}, whose value is its bytes whether or not it has a codec.
     *
     * @throws IllegalArgumentException unless the text means exactly one file, and that is transparent
     */
    public TransparentEf<Bytes> transparent(String text) {
        if (only(text) instanceof TransparentEf<?> file) {
            return new TransparentEf<>(file.declaration(), ElementaryFile.BYTES);
        }
        throw new IllegalArgumentException(only(text) + " is " + only(text).structure() + ", not transparent");
    }

    /**
     * A linear fixed or cyclic file, named as for {@link #find(String)}, whose values are its records' bytes.
     *
     * @throws IllegalArgumentException unless the text means exactly one file, and that has records
     */
    public RecordEf<Bytes> records(String text) {
        if (only(text) instanceof RecordEf<?> file) {
            return new RecordEf<>(file.declaration(), file.structure(), ElementaryFile.BYTES);
        }
        throw new IllegalArgumentException(only(text) + " is " + only(text).structure() + ", and has no records");
    }

    private ElementaryFile<?> only(String text) {
        List<ElementaryFile<?>> matches = matching(text);
        if (matches.size() == 1) {
            return matches.get(0);
        }
        throw new IllegalArgumentException(
                matches.isEmpty()
                        ? "No file is called " + text
                        : text + " may be "
                                + matches.stream()
                                        .map(file -> file.path().toString())
                                        .collect(Collectors.joining(" or ")));
    }

    FileTemplate template(FilePath directory, String name) {
        for (FileTemplate template : templates) {
            if (template.directory().equals(directory) && template.name().equals(name)) {
                return template;
            }
        }
        throw new AssertionError("There is no " + name + " in " + directory);
    }
}
