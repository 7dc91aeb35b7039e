package io.usim4j.cli;

import static io.usim4j.cli.Run.usim;
import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.mms.StorageLayout;
import io.usim4j.pcsc.CardReader;
import io.usim4j.pcsc.Pcsc;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.VirtualReader;
import io.usim4j.testsupport.Pcscd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A large message through a real pcscd, on a card that refuses GET RESPONSE in class 80. */
class MmsThroughPcscdTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(StorageLayout.class)
    void roundTrips300Kilobytes(StorageLayout layout) throws IOException, InterruptedException {
        Pcscd.start();
        Pcsc.disableAutomaticGetResponse();
        int[] sizes = new int[10];
        Arrays.fill(sizes, 32768);
        SoftwareCard card = SoftwareCard.builder()
                .mms(
                        layout == StorageLayout.INDEXED
                                ? MmsLayout.indexed().links(10).dataFiles(sizes)
                                : MmsLayout.published(320_000))
                .habits(Habit.REFUSES_CLASS_80_GET_RESPONSE)
                .build();
        byte[] message = new byte[300 * 1024];
        new Random(1).nextBytes(message);
        Path original = Files.write(directory.resolve("original"), message);
        Path copy = directory.resolve("copy");
        CardReader reader = Pcsc.jdk().reader(0);
        assertThat(reader.awaitRemoval(Duration.ofSeconds(30))).isTrue();

        try (VirtualReader slot = VirtualReader.insert(card, Pcscd.PORT)) {
            assertThat(reader.awaitCard(Duration.ofSeconds(30))).isTrue();
            String id =
                    usim("mms", "store", original, "--card", "pcsc:0", "--json").string("id");
            assertThat(usim("mms", "read", id, "-o", copy, "--card", "pcsc:0", "--json")
                            .string("size"))
                    .isEqualTo("307200");
            assertThat(slot.isInserted()).isTrue();
        }

        assertThat(copy).hasBinaryContent(message);
        assertThat(card.exchanges()).noneMatch(exchange -> exchange.commandHex().startsWith("80C0"));
        assertThat(reader.awaitRemoval(Duration.ofSeconds(30))).isTrue();
    }
}
