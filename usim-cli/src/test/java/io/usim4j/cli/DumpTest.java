package io.usim4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.files.Catalogue;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.MmsLayout;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DumpTest {
    @TempDir
    Path directory;

    private Path dump(String card, String name) {
        Path file = directory.resolve(name);
        Run run = Run.usim("dump", "-o", file, "--card", card);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("personal data", "no keys");
        assertThat(run.err()).isEmpty();
        return file;
    }

    @Test
    void withoutItsApplicationTheImageIsSavedAndTheCommandFails() {
        Path file = directory.resolve("mf.card");
        Run run = Run.usim("dump", "-o", file, "--app", "isim", "--card", "sim:" + RealCards.fairwaves());

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("lacks the application");
        assertThat(file).isNotEmptyFile();
    }

    @Test
    void aRealCardsImageServesTheSameFilesAndDumpsTheSameAgain() {
        for (Path real : List.of(RealCards.fairwaves(), RealCards.sja5())) {
            Path first = dump("sim:" + real, "first.card");

            assertThat(dump("sim:" + first, "second.card")).hasSameBinaryContentAs(first);
            for (String app : List.of("usim", "isim")) {
                List<Object> read = new ArrayList<>(List.of("--app", app, "--json", "read"));
                Catalogue catalogue = app.equals("usim") ? Catalogue.usim() : Catalogue.isim();
                catalogue.files().stream().filter(file -> !file.holdsKeys()).forEach(file -> read.add(file.path()));
                read.add("--card");

                assertThat(Run.usim(Stream.concat(read.stream(), Stream.of("sim:" + first))
                                .toArray()))
                        .isEqualTo(Run.usim(Stream.concat(read.stream(), Stream.of("sim:" + real))
                                .toArray()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void messagesSurvive(boolean published) throws IOException {
        CardBuilder builder = SoftwareCard.builder();
        String card = Run.image(directory, (published ? builder.mms(MmsLayout.published(50_000)) : builder).build());
        byte[] message = new byte[40_000];
        new Random(1).nextBytes(message);
        Path file = Files.write(directory.resolve("message"), message);
        String id = Run.usim("mms", "store", file, "--card", card, "--json").string("id");

        Path first = dump(card, "first.card");
        Run.usim("mms", "read", id, "-o", directory.resolve("copy"), "--card", "sim:" + first, "--json")
                .json();

        assertThat(directory.resolve("copy")).hasBinaryContent(message);
        assertThat(dump("sim:" + first, "second.card")).hasSameBinaryContentAs(first);
    }

    @Test
    void keysStayOnTheCard() throws IOException {
        String key = "C0FFEE00".repeat(2);
        String card = Run.image(
                directory,
                SoftwareCard.builder()
                        .content("USIM/EF_Keys", "01" + key)
                        .content("USIM/EF_DCK", key)
                        .content("USIM/5F40/4F46", key)
                        .content("MF/7F20/6F20", key)
                        .build());

        assertThat(Files.readString(Path.of(card.substring("sim:".length())))).contains(key);
        assertThat(Files.readString(dump(card, "first.card"))).doesNotContain("C0FFEE");
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        String card = Run.image(directory, SoftwareCard.builder().pin("4711").build());
        Path old = Files.writeString(directory.resolve("old.card"), "old");

        Run.usim("dump", "-o", old, "--card", card).failsWith(1, "USIM_PIN");
        Run.usim("dump", "-o", card.substring("sim:".length()), "--card", card).failsWith(2, "overwrite");
        Run.usim("dump", "-o", old, "--trace", old, "--card", card).failsWith(2, "same file");
        Run.usim("dump", "-o", directory.resolve("no/such"), "--card", card).failsWith(1, "No such directory");

        assertThat(old).hasContent("old");
    }
}
