package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whatever decodes is encoded again to bytes with the same value, and nothing else happens for any bytes. */
class RoundTripTest {
    private static final List<FileVector> VECTORS =
            FileVector.ALL.stream().filter(FileVector::hasValue).toList();

    /** False if the bytes stand for no value. */
    private static <T> boolean roundTrips(ElementaryFile<T> file, Bytes bytes) {
        Optional<T> value = file.tryDecode(bytes).value();
        if (value.isEmpty()) {
            try {
                file.decode(bytes);
            } catch (MalformedDataException e) {
                assertThat(e.source()).isEqualTo(file.name());
            }
            return false;
        }

        Bytes shortest;
        try {
            shortest = file.encode(value.get());
        } catch (IllegalArgumentException e) {
            // Phones write emoji, which we read but never write; and a name may need a longer form than it came in.
            assertThat(e)
                    .as("%s %s", file, bytes)
                    .hasMessageFindingMatch("outside UCS2|only the GSM alphabet|name has \\d+ bytes|at most 255 fit");
            return false;
        }
        assertThat(file.decode(shortest)).as("%s %s", file, bytes).isEqualTo(value.get());
        if (shortest.length() <= bytes.length()) {
            assertThat(file.decode(file.encode(value.get(), bytes.length())))
                    .as("%s %s", file, bytes)
                    .isEqualTo(value.get());
        }
        return true;
    }

    @Property(seed = "31102", tries = 3)
    void everyCodecRoundTripsAroundItsVectors(@ForAll long seed) {
        Random random = new Random(seed);
        for (FileVector vector : VECTORS) {
            int values = 0;
            for (int attempt = 0; attempt < 80; attempt++) {
                byte[] bytes = vector.bytes(random.nextInt(9)).toArray();
                for (int changes = random.nextInt(3); changes > 0; changes--) {
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 10 : 256);
                }
                if (random.nextInt(8) == 0) {
                    bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 3));
                }
                values += roundTrips(vector.file(), Bytes.of(bytes)) ? 1 : 0;
            }
            assertThat(values).as("%s", vector).isPositive();
        }
    }

    @Test
    void everyFileTakesPlainFillOfAnyLength() {
        FileVector.entries().forEach(file -> {
            for (int length : new int[] {0, 1, 2, 3, 4, 5, 8, 13, 14, 28, 40, 176}) {
                for (int fill : new int[] {0x00, 0x01, 0x80, 0xFF}) {
                    roundTrips(file, Bytes.filled(length, fill));
                }
            }
        });
    }

    @FuzzTest(maxDuration = "3m")
    void anyBytes(byte[] data) {
        if (data.length > 0) {
            roundTrips(
                    VECTORS.get((data[0] & 0xFF) % VECTORS.size()).file(),
                    Bytes.of(data).slice(1));
        }
    }
}
