package io.usim4j.trace;

import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.Catalogue;
import io.usim4j.files.ElementaryFile;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FilePath;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What a recording has shown of the card's files since its last reset, and the content that is on its way. */
final class SeenFiles {
    /** Content beyond this is not put together. */
    static final int MAX_CONTENT = 64 * 1024;

    private static final int MAX_FILES = 4096;

    /** The ADFs all have the same path. */
    private record Place(boolean inIsim, FilePath path) {
        static Place of(Selection selection, FilePath path) {
            return new Place(
                    path.startsWith(FilePath.ADF) && selection.application().startsWith(Application.ISIM), path);
        }
    }

    private final Map<Place, Fcp> fcps = new HashMap<>();
    private final Map<FilePath, ElementaryFile<?>> linked = new HashMap<>();

    /** A content that takes several commands: whose it is, the instruction, and the bytes so far. */
    private Place pieceOf = new Place(false, FilePath.MF);

    private int pieceBy;
    private Bytes pieces = Bytes.EMPTY;

    void clear() {
        fcps.clear();
        linked.clear();
        pieces = Bytes.EMPTY;
    }

    Transcript.Target target(Selection selection, FilePath path, OptionalInt record, Optional<Bytes> content) {
        Optional<ElementaryFile<?>> file = file(selection, path);
        return new Transcript.Target(
                file.map(ElementaryFile::name).orElse(selection.name()), path, file, record, content);
    }

    private Optional<ElementaryFile<?>> file(Selection selection, FilePath path) {
        return linked.containsKey(path)
                ? Optional.of(linked.get(path))
                : KnownFiles.catalogue(selection.application(), path).flatMap(catalogue -> catalogue.find(path));
    }

    /** The file with this short identifier: by the card's own FCP, or else by the specification. */
    Optional<FilePath> bySfi(Selection selection, int sfi) {
        return selection.directory().flatMap(directory -> {
            Place here = Place.of(selection, directory);
            Optional<FilePath> seen = fcps.entrySet().stream()
                    .filter(entry -> here.equals(new Place(
                            entry.getKey().inIsim(), entry.getKey().path().parent())))
                    .filter(entry -> entry.getValue().sfi().equals(OptionalInt.of(sfi)))
                    .map(entry -> entry.getKey().path())
                    .findFirst();
            return seen.isPresent() ? seen : standard(selection, directory, sfi);
        });
    }

    private Optional<FilePath> standard(Selection selection, FilePath directory, int sfi) {
        return KnownFiles.catalogue(selection.application(), directory)
                .map(Catalogue::files)
                .flatMap(files -> files.stream()
                        .filter(file -> file.path().parent().equals(directory)
                                && file.standardSfi().equals(OptionalInt.of(sfi)))
                        .map(ElementaryFile::path)
                        .filter(path -> !fcps.containsKey(Place.of(selection, path)))
                        .findFirst());
    }

    /** Takes note of a command that has run, and gives the content that it completes. */
    Optional<Bytes> follow(Selection selection, byte[] command, Bytes sent, Bytes received) {
        Observer.Header header = Observer.Header.of(command);
        return selection.path().flatMap(path -> {
            Place place = Place.of(selection, path);
            if (header.is(Instruction.SELECT)) {
                described(place, received);
            } else if (header.is(Instruction.READ_RECORD, Instruction.UPDATE_RECORD)) {
                Bytes record = sent.isEmpty() ? received : sent;
                Catalogue.usim().namedBy(path, record).forEach(file -> linked.put(file.path(), file));
                return Optional.of(record);
            } else if (header.isBinary()) {
                return file(place, header, sent.isEmpty() ? received : sent);
            } else if (header.isObject()) {
                return object(place, header, header.is(Instruction.SET_DATA) ? sent : received);
            }
            return Optional.empty();
        });
    }

    private void described(Place place, Bytes response) {
        if (fcps.size() >= MAX_FILES) {
            clear();
        }
        try {
            fcps.put(place, Fcp.parse(response));
        } catch (MalformedDataException e) {
            // No FCP was asked for, or this is a 2G SIM. What was known stays.
            pieces = Bytes.EMPTY;
        }
    }

    /** Without an FCP, what begins at offset 0 is taken for the file. */
    private Optional<Bytes> file(Place place, Observer.Header header, Bytes data) {
        int offset = header.offset();
        if (!add(place, header, offset == 0, offset == pieces.length(), data)) {
            return Optional.empty();
        }
        OptionalInt size = fcps.containsKey(place) ? fcps.get(place).size() : OptionalInt.empty();
        return Optional.of(pieces).filter(whole -> whole.length() >= size.orElse(0));
    }

    /** TS 102 221 11.3: the object, once its last block has passed. */
    private Optional<Bytes> object(Place place, Observer.Header header, Bytes data) {
        int block = header.p2() >> 6;
        try {
            return add(place, header, block == 2, block == 0, data)
                    ? Optional.of(Tlv.parse(pieces).encode())
                    : Optional.empty();
        } catch (MalformedDataException e) {
            return Optional.empty();
        }
    }

    private boolean add(Place place, Observer.Header header, boolean first, boolean next, Bytes data) {
        boolean continues = next
                && place.equals(pieceOf)
                && header.ins() == pieceBy
                && !pieces.isEmpty()
                && pieces.length() < MAX_CONTENT;
        pieces = first ? data : continues ? Bytes.concat(pieces, data) : Bytes.EMPTY;
        pieceOf = place;
        pieceBy = header.ins();
        return !pieces.isEmpty();
    }
}
