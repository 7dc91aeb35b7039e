package io.usim4j.cli.cardfiles;

import io.usim4j.IdentityModule;
import io.usim4j.cli.shell.Failure;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.FileTemplate;
import io.usim4j.files.RecordEf;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The file that a user means. A name or an identifier goes through the service table, and a path does not. */
public final class Target {
    private final String text;
    private final Catalogue catalogue;
    private final List<ElementaryFile<?>> matches;
    private final List<FileTemplate> templates;
    private final Optional<FilePath> path;

    /** Needs no card, so that a wrong name is refused before one is touched. */
    public Target(String text, boolean isim) {
        this.text = text;
        catalogue = isim ? Catalogue.isim() : Catalogue.usim();
        matches = catalogue.matching(text);
        templates = matches.isEmpty() ? catalogue.matchingTemplates(text) : List.of();
        path = pathIn(text).filter(parsed -> matches.isEmpty() || !isOneIdentifier(text));
        if (path.isEmpty() && matches.isEmpty() && templates.isEmpty()) {
            boolean inOther =
                    !(isim ? Catalogue.usim() : Catalogue.isim()).matching(text).isEmpty();
            String cure = isim ? "USIM; leave out --app isim" : "ISIM; add --app isim";
            throw inOther ? Failure.usage(text + " is a file of the " + cure) : unknown(text);
        }
    }

    public static Failure unknown(String text) {
        return Failure.usage("No file is called '" + text + "'. 'usim files' lists the names; a path is like ADF/6F38");
    }

    private static Optional<FilePath> pathIn(String text) {
        try {
            return Optional.of(FilePath.parse(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static boolean isOneIdentifier(String text) {
        return text.replaceAll("(?i)0x|[\\s\\h:-]", "").length() == 4;
    }

    /** Whether the service table is to be asked first. */
    public boolean isByName() {
        return path.isEmpty();
    }

    /** Where the file is. A name that fits several files is settled by which of them the card has. */
    public Place on(IdentityModule module) {
        if (path.isPresent()) {
            // Such as 5F3C/4F20, which is only the end of a path.
            FilePath whole = matches.size() == 1 && catalogue.nameOf(path.get()).isEmpty()
                    ? matches.get(0).path()
                    : path.get();
            return new Place(whole, catalogue.nameOf(whole).orElse(whole.toString()), catalogue.find(whole));
        }
        List<ElementaryFile<?>> found = new ArrayList<>(matches);
        if (!templates.isEmpty()) {
            module.files().linkedFiles().items().stream()
                    .filter(this::fitsTemplate)
                    .forEach(found::add);
        } else if (found.size() > 1) {
            found.removeIf(file -> module.application().find(file.path()).isEmpty());
        }
        if (found.isEmpty()) {
            throw new Failure(Failure.FAILED, "The card has no " + text);
        } else if (found.size() > 1) {
            throw Failure.usage(text + " may be "
                    + found.stream().map(file -> file.path().toString()).collect(Collectors.joining(" or "))
                    + "; give the path");
        }
        return new Place(found.get(0).path(), found.get(0).name(), Optional.of(found.get(0)));
    }

    private boolean fitsTemplate(ElementaryFile<?> file) {
        return templates.stream()
                .anyMatch(template -> template.name().equals(file.name())
                        && template.directory().equals(file.path().parent()));
    }

    /** A file on the card, with its declaration if the catalogue has one. */
    public record Place(FilePath path, String name, Optional<ElementaryFile<?>> file) {
        /** The card's structure counts. A coding applies only if both have records, or neither has. */
        public Optional<ElementaryFile<?>> codedAs(FileStructure structure) {
            return file.filter(ElementaryFile::hasCodec)
                    .filter(known -> known instanceof RecordEf<?>
                            ? RawFile.hasRecords(structure)
                            : structure == FileStructure.TRANSPARENT);
        }
    }
}
