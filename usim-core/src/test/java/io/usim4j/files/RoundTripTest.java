package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever decodes is encoded again to bytes with the same value, and nothing else happens for any bytes. */
class RoundTripTest {
    private static final List<Vectors.Vector<?>> VECTORS = Vectors.all();

    /** False if the bytes stand for no value. */
    private static <T> boolean roundTrips(ElementaryFile<T> file, Bytes bytes) {
        Optional<T> value = file.tryDecode(bytes).value();
        if (value.isEmpty()) {
            return false;
        }
        Bytes shortest;
        try {
            shortest = file.encode(value.get());
        } catch (IllegalArgumentException e) {
            // Phones write emoji, which we read but never write; and a name may need a longer form than it came in.
            assertThat(e).hasMessageFindingMatch("outside UCS2|name has \\d+ bytes");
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

    @Property(seed = "31102", tries = 40)
    void everyCodecRoundTripsAroundItsVectors(@ForAll long seed) {
        Random random = new Random(seed);
        for (Vectors.Vector<?> vector : VECTORS) {
            int values = 0;
            for (int attempt = 0; attempt < 60; attempt++) {
                byte[] bytes = vector.bytes(random.nextInt(9)).toArray();
                for (int changes = random.nextInt(3); changes > 0; changes--) {
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 10 : 256);
                }
                values += roundTrips(vector.file(), Bytes.of(bytes)) ? 1 : 0;
            }
            assertThat(values).as("%s", vector).isPositive();
        }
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
