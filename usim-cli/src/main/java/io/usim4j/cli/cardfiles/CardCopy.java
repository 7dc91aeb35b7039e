package io.usim4j.cli.cardfiles;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Shell;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.PinException;
import io.usim4j.testkit.CardImage;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FileStructure;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies the files that a walk finds into an image. */
public final class CardCopy {
    private final CardImage.Builder image = CardImage.builder();
    private final Consumer<String> warnings;
    private int files;
    private int refused;

    /** Reads the whole card. */
    public CardCopy(Session session, Shell shell, Report report) {
        warnings = report::warn;
        session.application().atr().ifPresent(atr -> image.atr(atr.toArray()));
        CardWalk.visit(session, shell, report, Optional.empty(), this::add);
    }

    /** The copy. */
    public CardImage image() {
        return image.build();
    }

    /** How many files it has, directories aside. */
    public int files() {
        return files;
    }

    /** Of how many of them the card refused the content. */
    public int refused() {
        return refused;
    }

    private void add(CardWalk.Found found) {
        Place place = found.place();
        Fcp fcp = found.fcp();
        if (fcp.structure() == FileStructure.DIRECTORY) {
            image.directory(found.fullPath(), place.name(), fcp.bytes().toArray());
        } else {
            addFile(
                    found.fullPath(),
                    place.name(),
                    fcp,
                    () -> place.holdsKeys() ? blank(fcp) : RawFile.read(found.application(), place.path(), fcp));
            files++;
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
