package io.usim4j.cli.cardfiles;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.FileTemplate;
import io.usim4j.files.Reading;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The file that a user means. A name or an identifier goes through the service table, and a path does not. */
public final class Target {
    /** How images and pySim start the path of an application's file: with its AID or its name, perhaps after the MF. */
    private static final Pattern APPLICATION = Pattern.compile(
            "(?i)\\W*(?:(?:MF|3F00)[/\\\\])?(?:(A0(?:\\p{XDigit}{2}){4,15})|(?:ADF[._])?([UI]SIM))(?=[/\\\\]|\\s*$)");

    private final String typed;

    /** With "ADF" in place of an application. */
    private final String text;

    private final Catalogue catalogue;
    private final List<ElementaryFile<?>> matches;
    private final List<FileTemplate> templates;
    private final Optional<FilePath> path;

    private Target(String typed, boolean isim) {
        this.typed = typed;
        Matcher application = APPLICATION.matcher(typed);
        text = application.lookingAt() ? "ADF" + typed.substring(application.end()) : typed;
        catalogue = isim ? Catalogue.isim() : Catalogue.usim();
        matches = catalogue.matching(text);
        templates = catalogue.matchingTemplates(text);
        path = pathIn(text)
                .filter(parsed -> matches.isEmpty() || !isOneIdentifier(text))
                .or(() -> isKnownName() ? Optional.empty() : belowNamedDirectory());
        if (path.isEmpty() && !isKnownName()) {
            if (!(isim ? Catalogue.usim() : Catalogue.isim()).matching(text).isEmpty() && text.equals(typed)) {
                throw Failure.usage(
                        text + " is a file of the " + (isim ? "USIM; leave out --app isim" : "ISIM; add --app isim"));
            } else if (!text.contains("/")) {
                throw unknown(typed);
            }
        }
    }

    /** Needs no card, so that a wrong name is refused before one is touched. A path may choose the application. */
    public static List<Target> of(Root root, List<String> names) {
        for (String name : names) {
            Matcher application = APPLICATION.matcher(name);
            if (application.lookingAt()) {
                boolean isim = "ISIM".equalsIgnoreCase(application.group(2));
                Bytes named = isim ? Application.ISIM : Application.USIM;
                root.chooseApplication(
                        application.group(1) == null ? named : Bytes.fromHex(application.group(1)), name);
            }
        }
        return names.stream().map(name -> new Target(name, root.wantsIsim())).toList();
    }

    /** The declaration that a name means where there is no card, so that {@code --app} only settles a doubt. */
    public static ElementaryFile<?> declaration(Root root, String name) {
        Matcher application = APPLICATION.matcher(name);
        boolean named = application.lookingAt();
        String text = named ? "ADF" + name.substring(application.end()) : name;
        boolean isim = named ? application.group().matches("(?i).*(ISIM|A0000000871004.*)") : root.wantsIsim();
        for (int turn = 0; turn < (named ? 1 : 2); turn++) {
            Catalogue catalogue = isim == (turn == 0) ? Catalogue.isim() : Catalogue.usim();
            List<ElementaryFile<?>> matches = new ArrayList<>(catalogue.matching(text));
            catalogue.matchingTemplates(text).forEach(template -> matches.add(template.sample()));
            List<String> names =
                    matches.stream().map(ElementaryFile::name).distinct().toList();
            if (names.size() > 1 && catalogue.find(text).isEmpty()) {
                throw Failure.usage(name + " may be " + String.join(" or ", names) + "; give the name");
            } else if (!matches.isEmpty()) {
                // EF_MML is also the name of a draft's file, which has no coding.
                return matches.stream()
                        .filter(ElementaryFile::hasCodec)
                        .findFirst()
                        .orElse(matches.get(0));
            }
        }
        throw unknown(name);
    }

    private static Failure unknown(String text) {
        return Failure.usage("No file is called '" + text + "'. 'usim files' lists the names; a path is like ADF/6F38");
    }

    private static Optional<FilePath> pathIn(String text) {
        try {
            return Optional.of(FilePath.parse(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Such as DF.GSM/6F07, a file that has no name here in a directory that has one. */
    private Optional<FilePath> belowNamedDirectory() {
        int slash = text.lastIndexOf('/');
        String wanted = "/" + key(text.substring(0, Math.max(slash, 0)));
        List<FilePath> directories = catalogue.directories().stream()
                .filter(directory -> ("/" + key(namesOf(directory))).endsWith(wanted))
                .toList();
        return slash > 0 && directories.size() == 1
                ? pathIn(directories.get(0) + text.substring(slash))
                : Optional.empty();
    }

    private String namesOf(FilePath directory) {
        return directory.equals(FilePath.MF) || directory.equals(FilePath.ADF)
                ? directory.toString()
                : namesOf(directory.parent()) + "/"
                        + catalogue.nameOf(directory).orElse("");
    }

    private static String key(String names) {
        return names.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9/]", "");
    }

    private static boolean isOneIdentifier(String text) {
        return text.replaceAll("(?i)0x|[\\s\\h:-]", "").length() == 4;
    }

    private boolean isKnownName() {
        return !matches.isEmpty() || !templates.isEmpty();
    }

    /** Whether the service table is to be asked first. */
    public boolean isByName() {
        return path.isEmpty() && isKnownName();
    }

    /** Where the file is. A name that fits several files is settled by which of them the card has. */
    public Place on(Session session, Report report) {
        Application application = session.application();
        if (!isByName()) {
            return at(application, path.or(() -> inImage(session)).orElseThrow(() -> unknown(typed)));
        }
        List<ElementaryFile<?>> found = new ArrayList<>(matches);
        if (matches.isEmpty()) {
            found.addAll(linked(application));
        } else if (found.size() > 1) {
            found.removeIf(file -> application.find(file.path()).isEmpty());
        }
        if (found.isEmpty()) {
            throw new Failure(Failure.FAILED, "The card has no " + typed);
        } else if (found.size() > 1) {
            throw Failure.usage(typed + " may be " + paths(found) + "; give the path");
        }
        ElementaryFile<?> file = found.get(0);
        if (!matches.isEmpty() && !templates.isEmpty() && !file.path().parent().equals(FilePath.ADF)) {
            List<ElementaryFile<?>> others =
                    Reading.of(() -> linked(application)).value().orElse(List.of());
            if (!others.isEmpty()) {
                report.warn(typed + " is taken to mean " + file.path() + ". On this card it may also mean "
                        + paths(others) + "; for that, give the path");
            }
        }
        return Place.of(file);
    }

    /** Refuses to change a file that was given by name if its service is off. */
    public void requireService(Application application, Place place) {
        try {
            if (isByName()) {
                CardFiles.of(application).require(place.file().orElseThrow());
            }
        } catch (ServiceNotAvailableException e) {
            if (application.aid().isEmpty()) {
                throw e;
            }
            throw new Failure(Failure.FAILED, e.getMessage() + ". To write it anyway, give its path: " + place.path());
        }
    }

    private Place at(Application application, FilePath given) {
        // Such as 5F3C/4F20, which is only the end of a path.
        FilePath whole = matches.size() == 1 && catalogue.nameOf(given).isEmpty()
                ? matches.get(0).path()
                : given;
        Optional<ElementaryFile<?>> file = catalogue.find(whole);
        if (file.isEmpty()
                && catalogue.templates().stream()
                        .anyMatch(kind -> kind.directory().equals(whole.parent()))) {
            file =
                    Reading.of(() -> CardFiles.of(application)
                                    .linkedFiles(whole.parent())
                                    .items())
                            .value()
                            .orElse(List.of())
                            .stream()
                            .filter(linked -> linked.path().equals(whole))
                            .findFirst();
        }
        return file.map(Place::of)
                .orElseGet(() -> new Place(whole, catalogue.nameOf(whole).orElse(whole.toString()), Optional.empty()));
    }

    /** An image has names of its own, for files that have none here. */
    private Optional<FilePath> inImage(Session session) {
        boolean inApplication = text.startsWith("ADF/");
        String names = inApplication ? session.application().aid() + text.substring("ADF".length()) : text;
        return session.softwareCard()
                .map(SoftwareCard::files)
                .filter(files -> files.exists(names))
                .map(files -> files.pathOf(names))
                .filter(ids -> inApplication || ids.startsWith("3F00"))
                .flatMap(ids -> pathIn(ids.replaceFirst("^\\w{5,}", "ADF")));
    }

    private List<ElementaryFile<?>> linked(Application application) {
        return templates.stream()
                .map(FileTemplate::directory)
                .distinct()
                .flatMap(directory -> CardFiles.of(application).linkedFiles(directory).items().stream())
                .filter(this::fitsTemplate)
                .toList();
    }

    private boolean fitsTemplate(ElementaryFile<?> file) {
        return templates.stream()
                .anyMatch(template -> template.name().equals(file.name())
                        && template.directory().equals(file.path().parent()));
    }

    private static String paths(List<ElementaryFile<?>> files) {
        return files.stream().map(file -> file.path().toString()).collect(Collectors.joining(" or "));
    }
}
