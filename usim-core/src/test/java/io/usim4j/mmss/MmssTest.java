package io.usim4j.mmss;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.Bench;
import io.usim4j.codec.Bytes;
import io.usim4j.files.Reading;
import io.usim4j.testkit.CardFile;
import io.usim4j.testkit.SoftwareCard;
import org.junit.jupiter.api.Test;

class MmssTest {
    @Test
    void givesEachFileOnItsOwn() {
        SoftwareCard card = SoftwareCard.builder()
                .file("MF/7F10/5F3C/4F20", CardFile.transparent("0102FF"))
                .remove("MF/7F10/5F3C/4F21")
                .build();
        Mmss mmss = Bench.dedicated(card).mmss();

        assertThat(mmss.isAvailable()).isTrue();
        assertThat(mmss.locationPriorityList().value()).contains(Bytes.of(1, 2, 0xFF));
        assertThat(mmss.systemPriorityList().status()).isEqualTo(Reading.Status.MISSING);
        assertThat(mmss.mode().value()).contains(Bytes.of(0));
    }

    /** Under the ADF, 5F3C is DF_MExE. */
    @Test
    void isNotConfusedWithTheDirectoryOfTheSameIdentifier() {
        SoftwareCard card = SoftwareCard.builder().remove("MF/7F10/5F3C").build();

        assertThat(card.files().exists("USIM/5F3C")).isTrue();
        assertThat(Bench.dedicated(card).mmss().isAvailable()).isFalse();
    }
}
