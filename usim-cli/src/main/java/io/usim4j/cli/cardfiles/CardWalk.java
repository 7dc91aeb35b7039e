package io.usim4j.cli.cardfiles;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Root;
import io.usim4j.cli.output.ProgressBar;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.testkit.CardImageException;
import io.usim4j.testkit.CardStorage;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the files of a card, in its USIM and its ISIM. A UICC cannot list its files, so this tries each one that the
 * catalogue or another file names, whatever the service table says.
 */
public final class CardWalk {
    /**
     * A file or directory that the card has.
     *
     * @param application through which it can be read while it is being visited
     * @param fullPath identifiers from 3F00 or from the whole AID, as in an image
     */
    public record Found(Application application, String fullPath, Place place, Fcp fcp) {
        /** The application that it belongs to; empty for the MF and its directories. */
        public Optional<Root.App> owner() {
            return fullPath.startsWith("3F00")
                    ? Optional.empty()
                    : Optional.of(application.aid().startsWith(Application.ISIM) ? Root.App.ISIM : Root.App.USIM);
        }

        /** Such as "USIM/6F07", which is the same on every card, and which {@code read} takes. */
        public String commonPath() {
            String path = place.path().toString();
            return owner().map(app -> path.replaceFirst("^ADF", app.name())).orElse(path);
        }
    }

    static final FilePath MULTIMEDIA = FilePath.parse("MF/7F10/5F3B");

    private final Set<String> tried = new HashSet<>();
    private final List<Bytes> walked = new ArrayList<>();
    private final Progress progress;
    private final Report report;
    private final Consumer<Found> visitor;
    private final Optional<CardStorage> image;

    private CardWalk(Progress progress, Report report, Consumer<Found> visitor, Optional<CardStorage> image) {
        this.progress = progress;
        this.report = report;
        this.visitor = visitor;
        this.image = image;
    }

    /**
     * Visits each file once, after its directory. What is left out gets a warning in the report.
     *
     * @param image the card's storage if it can list its files, so that those with no name here are found too
     */
    public static void visit(
            Session session, Shell shell, Report report, Optional<CardStorage> image, Consumer<Found> visitor) {
        session.whyNoApplication().ifPresent(failure -> report.warn(failure.getMessage()));
        try (ProgressBar bar = new ProgressBar(shell, "Reading", "files")) {
            new CardWalk(bar, report, visitor, image).card(session.application());
        }
    }

    private void card(Application first) {
        walk(first);
        boolean isimFirst = first.aid().startsWith(Application.ISIM);
        try (Application other = first.openAnother(isimFirst ? Application.USIM : Application.ISIM)) {
            walk(other);
        } catch (ServiceNotAvailableException absent) {
            // Most cards have only the one.
        } catch (CardRefusedException | MalformedDataException e) {
            report.warn("The " + (isimFirst ? "USIM" : "ISIM") + " is left out. " + e.getMessage());
        }
        for (ApplicationEntry entry : Reading.of(() -> CardFiles.of(first).read(UsimFiles.DIR))
                .value()
                .orElse(List.of())) {
            Bytes aid = entry.aid();
            boolean secondOfKind = walked.stream().anyMatch(one -> kindOf(one).equals(kindOf(aid)));
            if (secondOfKind && walked.stream().noneMatch(one -> one.startsWith(aid) || aid.startsWith(one))) {
                report.warn(
                        "The application " + aid + " is left out, as the card has two of its kind; --aid chooses it");
            }
        }
    }

    private static Bytes kindOf(Bytes aid) {
        return aid.startsWith(Application.NON_IMSI_USIM)
                ? Application.USIM
                : aid.slice(0, Math.min(aid.length(), Application.USIM.length()));
    }

    private void walk(Application application) {
        Catalogue catalogue = Catalogue.of(application.aid());
        Bytes aid = application.aid().isEmpty()
                ? Bytes.EMPTY
                : application.describe(FilePath.ADF).aid().orElse(application.aid());
        walked.add(aid);
        Set<FilePath> present = new HashSet<>(List.of(FilePath.MF));
        if (!aid.isEmpty()) {
            present.add(FilePath.ADF);
        }
        for (FilePath directory : catalogue.directories()) {
            boolean reachable = directory.equals(FilePath.ADF) ? !aid.isEmpty() : present.contains(directory.parent());
            if (reachable
                    && visit(
                            application,
                            aid,
                            new Place(directory, catalogue.nameOf(directory).orElse(""), Optional.empty()))) {
                present.add(directory);
            }
        }
        List<ElementaryFile<?>> all = new ArrayList<>(catalogue.files());
        Reading.of(() -> CardFiles.of(application).linkedFiles())
                .value()
                .ifPresent(linked -> all.addAll(linked.items()));
        all.removeIf(file -> !present.contains(file.path().parent()));
        for (int done = 0; done < all.size(); done++) {
            progress.update(done, all.size());
            visit(application, aid, Place.of(all.get(done)));
        }
        // Descriptors may name any data file, by an identifier or a short one, so none must be missed.
        for (int id = 0x4F00; present.contains(MULTIMEDIA) && id <= 0x4FFF; id++) {
            visit(application, aid, new Place(MULTIMEDIA.child(id), "", Optional.empty()));
        }
        image.ifPresent(files -> {
            listed(application, aid, files, "3F00");
            if (files.exists(aid.toHex())) {
                listed(application, aid, files, aid.toHex());
            }
        });
    }

    private void listed(Application application, Bytes aid, CardStorage files, String directory) {
        for (String child : files.list(directory)) {
            if (child.contains("/")) {
                FilePath path = FilePath.parse(child.replaceFirst("^\\w{5,}", "ADF"));
                visit(application, aid, new Place(path, "", Optional.empty()));
                if (Reading.of(() -> application.describe(path))
                        .value()
                        .filter(fcp -> fcp.structure() == FileStructure.DIRECTORY)
                        .isPresent()) {
                    listed(application, aid, files, child);
                }
            }
        }
    }

    /** False if the file is not there. */
    private boolean visit(Application application, Bytes aid, Place place) {
        String fullPath = place.path().toString().replaceFirst("^MF", "3F00").replaceFirst("^ADF", aid.toHex());
        if (!tried.add(fullPath)) {
            return true;
        }
        try {
            Optional<Fcp> fcp = application.find(place.path());
            fcp.ifPresent(found -> visitor.accept(new Found(application, fullPath, place, found)));
            return fcp.isPresent();
        } catch (CardRefusedException | MalformedDataException | CardImageException e) {
            report.warn(place.path() + " is left out. " + e.getMessage());
            return false;
        }
    }
}
