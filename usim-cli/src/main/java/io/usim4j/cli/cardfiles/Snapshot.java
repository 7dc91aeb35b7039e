package io.usim4j.cli.cardfiles;

import io.usim4j.cli.cardfiles.CardWalk.Found;
import io.usim4j.codec.Bytes;
import io.usim4j.files.Reading;
import io.usim4j.uicc.FilePath;
import io.usim4j.uicc.FileStructure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one file held when it was read, so that it can be compared when its card has gone. */
public record Snapshot(Found found, Reading<RawFile> content) {
    /** What differs in a file, or in one record of it. A side is empty if that card lacks the file. */
    public record Difference(Found found, OptionalInt record, Optional<Part> before, Optional<Part> after) {}

    /** A key has at least this many bytes, where a key file with none has only a tag, a length or a "no key". */
    private static final int SHORTEST_KEY = 8;

    private static final FilePath GSM = FilePath.parse("MF/7F20");
    private static final Part BLANK = Part.withoutContent(Reading.Status.BLANK);

    /** Reads the file. Keys are read only from an image, so that no trace or modem log can hold them. */
    public static Snapshot of(Found found, boolean isImage) {
        boolean skipped = !isImage && found.place().holdsKeys();
        return new Snapshot(
                found,
                Reading.of(() -> skipped
                        ? new RawFile(found.fcp(), Map.of())
                        : RawFile.read(found.application(), found.place().path(), found.fcp())));
    }

    /** Whether it holds keys, or may, being the issuer's own. */
    public static boolean isSecret(Found found) {
        FilePath directory = found.place().path().parent();
        return found.place().holdsKeys() || (isUnnamed(found) && !directory.equals(GSM));
    }

    /** Whether only an image's own list of files finds it. */
    public static boolean isUnnamed(Found found) {
        return found.place().file().isEmpty() && !found.place().path().parent().equals(CardWalk.MULTIMEDIA);
    }

    /** The differences by value: padding, sizes and the number of unused records do not count. */
    public static List<Difference> compare(Optional<Snapshot> before, Optional<Snapshot> after) {
        Found found = before.or(() -> after).orElseThrow().found;
        if (before.isEmpty() || after.isEmpty()) {
            return List.of(new Difference(
                    found, OptionalInt.empty(), before.map(Snapshot::whole), after.map(Snapshot::whole)));
        }
        Snapshot one = before.get();
        Snapshot other = after.get();
        if (found.place().holdsKeys() && (one.standsFor(other) || other.standsFor(one))) {
            return List.of();
        } else if (!one.hasRecords() || !other.hasRecords()) {
            return differing(found, OptionalInt.empty(), one.whole(), other.whole())
                    .toList();
        }
        return IntStream.rangeClosed(
                        1,
                        Math.max(
                                one.found.fcp().recordCount(), other.found.fcp().recordCount()))
                .boxed()
                .flatMap(number -> differing(found, OptionalInt.of(number), one.record(number), other.record(number)))
                .toList();
    }

    private static Stream<Difference> differing(Found found, OptionalInt record, Part before, Part after) {
        boolean same = before.status() == after.status() && Objects.equals(before.content(), after.content());
        return same
                ? Stream.empty()
                : Stream.of(new Difference(found, record, Optional.of(before), Optional.of(after)));
    }

    /** A key file that was not read stands for any, and one that dump has blanked for any that has no key in it. */
    private boolean standsFor(Snapshot other) {
        return content.value().filter(file -> file.parts().isEmpty()).isPresent()
                || (content.value().isPresent()
                        && bytes().allMatch(b -> b == 0xFF)
                        && other.bytes().filter(b -> b != 0 && b != 0xFF).count() < SHORTEST_KEY);
    }

    private IntStream bytes() {
        return content.value().stream()
                .flatMap(file -> file.parts().values().stream())
                .flatMap(part -> part.value().stream())
                .flatMapToInt(bytes -> IntStream.range(0, bytes.length()).map(bytes::get));
    }

    private boolean hasRecords() {
        return content.value().isPresent() && RawFile.hasRecords(found.fcp().structure());
    }

    private Part record(int number) {
        Reading<Bytes> bytes = content.value().orElseThrow().parts().get(number);
        return bytes == null
                ? BLANK
                : Part.of(bytes, found.place().codedAs(found.fcp().structure()));
    }

    private Part whole() {
        if (content.value().isEmpty()) {
            return Part.of(content, false);
        } else if (found.fcp().structure() == FileStructure.BER_TLV) {
            return Part.of(
                    Reading.of(content.value().get()::allObjects), found.place().codedAs(FileStructure.BER_TLV));
        } else if (!hasRecords()) {
            return record(0);
        }
        List<Object> used = content.value().get().parts().keySet().stream()
                .map(number -> record(number).content())
                .filter(Objects::nonNull)
                .toList();
        return used.isEmpty()
                ? BLANK
                : new Part(Reading.Status.PRESENT, Optional.empty(), Optional.of(used), Optional.empty());
    }
}
