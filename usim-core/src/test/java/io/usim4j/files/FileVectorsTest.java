package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.codec.Bytes;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Holds every coding to the tables of vectors, in both directions. */
class FileVectorsTest {
    @Test
    void everyCodingHasAVector() {
        Set<Object> covered = FileVector.ALL.stream()
                .filter(FileVector::hasValue)
                .flatMap(vector ->
                        Stream.of(vector.file().coding(), vector.file().codingSupplier()))
                .collect(Collectors.toSet());

        assertThat(FileVector.entries()
                        .filter(file -> file.hasCodec()
                                && !covered.contains(file.coding())
                                && !covered.contains(file.codingSupplier())))
                .map(file -> file + " " + file.path())
                .isEmpty();
    }

    @Test
    void everyVectorNamesItsSource() {
        assertThat(FileVector.ALL).allMatch(vector -> vector.source().matches("(published|derived|peer): .+"));
    }

    @Test
    void everyVectorHolds() {
        SoftAssertions all = new SoftAssertions();
        for (FileVector vector : FileVector.ALL) {
            all.check(() -> check(vector, vector.file()));
        }
        all.assertAll();
    }

    private static <T> void check(FileVector vector, ElementaryFile<T> file) {
        for (int padding : new int[] {0, 1, 2, 3, 4, 7, 40}) {
            Bytes bytes = vector.bytes(padding);
            Reading<T> reading = file.tryDecode(bytes);
            String shown = reading.value().map(Shown::of).orElse(reading.toString());
            if (vector.value().startsWith("malformed: ")) {
                assertThat(shown)
                        .as("%s", vector)
                        .startsWith("malformed")
                        .contains(vector.value().substring(11));
                continue;
            }
            assertThat(shown).as("%s with %d spare bytes", vector, padding).isEqualTo(vector.value());
            if (vector.hasValue()) {
                Bytes written = vector.written(padding);
                assertThat(encoded(vector, file, reading.value().orElseThrow(), written.length()))
                        .as("%s with %d spare bytes", vector, padding)
                        .isEqualTo(written.toHex());
            }
        }
    }

    private static <T> String encoded(FileVector vector, ElementaryFile<T> file, T value, int size) {
        try {
            int shortest = file.encode(value).length();
            assertThatThrownBy(() -> file.encode(value, shortest - 1))
                    .as("%s", vector)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(file.name());
            return file.encode(value, size).toHex();
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    @Test
    void everyEntryKnowsItsValueType() {
        assertThat(FileVector.entries()).allMatch(file -> file.valueType().isPresent());
        assertThat(UsimFiles.FPLMN.valueType().orElseThrow().getTypeName())
                .isEqualTo("java.util.List<io.usim4j.files.content.Plmn>");
    }
}
