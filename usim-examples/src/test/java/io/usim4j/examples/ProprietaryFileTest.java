package io.usim4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Usim;
import io.usim4j.error.NoSpaceException;
import io.usim4j.files.content.Plmn;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import org.junit.jupiter.api.Test;

class ProprietaryFileTest {
    @Test
    void changesOneFieldUntilTheFileIsFull() {
        SoftwareCard card = SoftwareCard.builder()
                .file("ADF/6F99", CardFile.transparent("81 001E 024555 62F210 FFFFFF FF"))
                .build();
        try (Usim usim = Usim.open(card::transmit)) {
            ProprietaryFile.extend(usim, Plmn.parse("310-410"));

            assertThatThrownBy(() -> ProprietaryFile.extend(usim, Plmn.parse("208-01")))
                    .isInstanceOf(NoSpaceException.class)
                    .hasMessageContaining("EF_OFFER");
            assertThat(usim.application()
                            .transparentFile(ProprietaryFile.OFFER.path())
                            .read())
                    .hasToString("81001E02455562F210130014FF");
        }
    }
}
