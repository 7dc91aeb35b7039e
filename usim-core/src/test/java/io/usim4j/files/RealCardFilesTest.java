package io.usim4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.usim4j.Bench;
import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.content.Service;
import io.usim4j.testkit.CardImage;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.RealCards;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.BerTlvFile;
import io.usim4j.uicc.FileStructure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads two real cards through the catalogue, whatever their service tables say. */
class RealCardFilesTest {
    private final List<String> faults = new ArrayList<>();
    private int deactivated;
    private int encodedAgain;

    private static Usim open(Path dump) {
        return Bench.dedicated(SoftwareCard.builder(CardImage.read(dump)).build());
    }

    private void readAll(Application application) {
        for (ElementaryFile<?> file : CardFiles.of(application).catalogue().files()) {
            Reading<List<Bytes>> content = Reading.of(() -> content(application, file));
            switch (content.status()) {
                case PRESENT -> content.value().orElseThrow().forEach(bytes -> encodeAgain(file, bytes));
                case DEACTIVATED -> deactivated++;
                case MISSING -> {}
                default -> faults.add(file + " " + content.status());
            }
        }
    }

    private List<Bytes> content(Application application, ElementaryFile<?> file) {
        FileStructure structure = application.describe(file.path()).structure();
        if (structure != file.structure()) {
            faults.add(file + " is " + structure);
            return List.of();
        } else if (structure == FileStructure.BER_TLV) {
            BerTlvFile objects = application.berTlvFile(file.path());
            return objects.tags().stream()
                    .map(tag -> Tlv.of(tag, objects.read(tag).orElseThrow()).encode())
                    .toList();
        }
        return structure == FileStructure.TRANSPARENT
                ? List.of(application.transparentFile(file.path()).read())
                : application.recordFile(file.path()).readAll();
    }

    private <T> void encodeAgain(ElementaryFile<T> file, Bytes bytes) {
        Reading<T> reading = file.tryDecode(bytes);
        reading.failure().ifPresent(failure -> faults.add(failure.getMessage()));
        if (file.hasCodec() && reading.value().isPresent()) {
            Bytes again = file.encode(reading.value().get(), bytes.length());
            if (!again.equals(bytes)) {
                faults.add(file + " " + bytes + " became " + again);
            }
            encodedAgain++;
        }
    }

    @Test
    void fairwaves() {
        readAll(open(RealCards.fairwaves()).application());

        // The dump has no EF_PUCT either. Its maker put the padding of EF_SMSP after the fields, against 4.2.27.
        assertThat(faults).hasSize(3).startsWith("EF_PUCT access denied");
        assertThat(faults.subList(1, 3)).allMatch(fault -> fault.matches(".*EF_SMSP.*padded on the wrong side"));
        assertThat(encodedAgain).isGreaterThanOrEqualTo(16);
    }

    @Test
    void sja5() {
        Usim usim = open(RealCards.sja5());
        readAll(usim.application());
        readAll(usim.openIsim().application());

        // The dump has no EF_eAKA either, and the card's FCP for EF_URSP contradicts 4.4.11.12.
        assertThat(faults)
                .containsExactly(
                        "EF_eAKA access denied", "EF_URSP is transparent", "EF_SUCI_Calc_Info_USIM access denied");
        assertThat(deactivated).isEqualTo(18);
        assertThat(encodedAgain).isGreaterThanOrEqualTo(29);
    }

    @Test
    void fairwavesAnnouncesGroupSecurityWithoutItsFiles() {
        assertThat(CardCheck.run(open(RealCards.fairwaves()).application()))
                .extracting(Finding::kind, Finding::file, Finding::services)
                .contains(
                        tuple(Finding.Kind.MISSING, UsimFiles.VGCSCA, List.of(Service.VGCS_SECURITY)),
                        tuple(Finding.Kind.MISSING, UsimFiles.VBSCA, List.of(Service.VBS_SECURITY)));
    }
}
