package io.usim4j.cli.cardfiles;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.CardImageException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.Progress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a card into an image. A UICC cannot list its files, so this tries each one that the catalogue or another file
 * names, whatever the service table says.
 */
public final class CardCopy {
    private static final FilePath MULTIMEDIA = FilePath.parse("MF/7F10/5F3B");

    private final CardImage.Builder image = CardImage.builder();
    private final Set<String> tried = new HashSet<>();
    private final Progress progress;
    private final Consumer<String> warnings;
    private int files;
    private int refused;

    public CardCopy(Application first, Progress progress, Consumer<String> warnings) {
        this.progress = progress;
        this.warnings = warnings;
        first.atr().ifPresent(atr -> image.atr(atr.toArray()));
        boolean isimFirst = first.aid().startsWith(Application.ISIM);
        copy(first);
        try (Application other = first.openAnother(isimFirst ? Application.USIM : Application.ISIM)) {
            copy(other);
        } catch (ServiceNotAvailableException absent) {
            // Most cards have only the one.
        } catch (CardRefusedException | MalformedDataException e) {
            warnings.accept("The " + (isimFirst ? "USIM" : "ISIM") + " is left out. " + e.getMessage());
        }
    }

    public CardImage image() {
        return image.build();
    }

    public int files() {
        return files;
    }

    public int refused() {
        return refused;
    }

    private void copy(Application application) {
        Catalogue catalogue = Catalogue.of(application.aid());
        Bytes aid = application.describe(FilePath.ADF).aid().orElse(application.aid());
        Set<FilePath> present = new HashSet<>(List.of(FilePath.MF, FilePath.ADF));
        for (FilePath directory : catalogue.directories()) {
            if (present.contains(directory.parent())
                    && add(
                            application,
                            aid,
                            directory,
                            catalogue.nameOf(directory).orElse(""),
                            false)) {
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
            ElementaryFile<?> file = all.get(done);
            add(application, aid, file.path(), file.name(), file.holdsKeys());
        }
        // Descriptors may name any data file, by an identifier or a short one, so none must be missed.
        for (int id = 0x4F00; present.contains(MULTIMEDIA) && id <= 0x4FFF; id++) {
            add(application, aid, MULTIMEDIA.child(id), "", false);
        }
    }

    /** False if the file is not there. */
    private boolean add(Application application, Bytes aid, FilePath path, String name, boolean holdsKeys) {
        String place = path.toString().replaceFirst("^MF", "3F00").replaceFirst("^ADF", aid.toHex());
        if (!tried.add(place)) {
            return true;
        }
        try {
            Optional<Fcp> fcp = application.find(path);
            if (fcp.isPresent() && fcp.get().structure() == FileStructure.DIRECTORY) {
                image.directory(place, name, fcp.get().bytes().toArray());
            } else if (fcp.isPresent()) {
                addFile(
                        place,
                        name,
                        fcp.get(),
                        () -> holdsKeys ? blank(fcp.get()) : RawFile.read(application, path, fcp.get()));
                files++;
            }
            return fcp.isPresent();
        } catch (CardRefusedException | MalformedDataException | CardImageException e) {
            warnings.accept(path + " is left out. " + e.getMessage());
            return false;
        }
    }

    /** Keys are not even read, so that no trace or modem log can hold them. */
    private static RawFile blank(Fcp fcp) {
        return new RawFile(fcp, Map.of());
    }

    private void addFile(String place, String name, Fcp fcp, Supplier<RawFile> read) {
        byte[] header = fcp.bytes().toArray();
        RawFile file;
        try {
            file = read.get();
        } catch (CardRefusedException | PinException e) {
            image.refused(
                    place, name, header, e instanceof CardRefusedException refusal ? refusal.statusWord() : 0x6982);
            refused++;
            return;
        }
        Map<Integer, byte[]> parts = new LinkedHashMap<>();
        file.parts().forEach((id, part) -> {
            part.value().ifPresent(bytes -> parts.put(id, bytes.toArray()));
            part.failure().ifPresent(failure -> warnings.accept("Left blank in the image: " + failure.getMessage()));
        });
        if (file.isCut()) {
            warnings.accept(place + " is blank in the image from byte " + RawFile.REACH + ", which no command reaches");
        }
        if (RawFile.hasRecords(fcp.structure())) {
            image.records(
                    place,
                    name,
                    header,
                    IntStream.rangeClosed(1, fcp.recordCount())
                            .mapToObj(number -> padded(parts.get(number), fcp.recordLength()))
                            .toList());
        } else if (fcp.structure() == FileStructure.BER_TLV) {
            image.objects(place, name, header, parts);
        } else {
            image.transparent(
                    place, name, header, padded(parts.get(0), fcp.size().orElse(0)));
        }
    }

    private static byte[] padded(byte @Nullable [] start, int size) {
        if (size > BerTlvFile.MAX_LENGTH) {
            throw new MalformedDataException("FCP", 0, "no file has " + size + " bytes");
        }
        Bytes known = start == null ? Bytes.EMPTY : Bytes.of(start);
        return Bytes.concat(known, Bytes.filled(size - known.length(), 0xFF)).toArray();
    }
}
