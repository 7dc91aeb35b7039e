package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RETRIEVE DATA and SET DATA (TS 102 221 11.3). */
class DataCommandsTest {
    private static SoftwareCard card(int capacity) {
        SoftwareCard card = SoftwareCard.builder()
                .file("MF/2F48", CardFile.berTlv(capacity))
                .build();
        play(card, "00A4000C02 2F48 > 9000");
        return card;
    }

    @Test
    void objectsAreCreatedListedReplacedAndDeleted() {
        play(card(12), """
                80CB008001 80        > 6A88
                80DB008004 8002AABB  > 9000
                80DB008003 9F2000    > 9000
                80CB008001 5C        > 6105
                00C0000005           > 5C03 80 9F20 9000
                80DB008002 8104      > 6A84 # six bytes, and five are free
                80DB008009 8007 01020304050607 > 9000 # the old object's room counts
                80CB008001 80        > 6109
                00C0000009           > 8007 01020304050607 9000
                80CB000000           > 6A86
                80DB008001 80        > 9000
                80DB008001 80        > 9000
                80CB008001 80        > 6A88
                """);
    }

    @Test
    void malformedObjectsAreRefused() {
        play(card(100), """
                80DB008003 4001AA    > 6A80
                80DB008004 9F0101AA  > 6A80
                80DB008004 808101AA  > 6A80 # not DER
                80DB008004 8001AABB  > 6700
                80DB000001 AA        > 6A86
                00DB008003 8001AA    > 6E00
                00B0000001           > 6981
                00A4000C02 2FE2      > 9000
                80CB008001 5C        > 6981
                """);
    }

    @Test
    void blocksAreChainedAndSentAgain() {
        play(card(1000), """
                80DB008005 8082012C AA > 63F1
                80DB004005 8082012C AA > 6A86 # not the first block
                80DB0000FF %1$s        > 63F1
                80DB0040FF %2$s        > 63F1
                80DB00002D %4$s DD     > 6700
                80DB00002C %4$s        > 9000
                80DB000001 00          > 6A86
                80CB008001 80          > 62F1
                00C0000000             > 8082012C AA %3$s 9000
                80CB000000             > 6C30
                80CB000030             > CCCCCCCC %4$s 9000
                80CB004030             > CCCCCCCC %4$s 9000
                """.formatted("BB".repeat(255), "CC".repeat(255), "CC".repeat(251), "DD".repeat(44)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reset", "00A4000C02 2F48 > 9000", "80DB008002 8100 > 9000"})
    void abortedReplacementLosesTheOldObjectToo(String abort) {
        SoftwareCard card = card(100);
        play(card, "80DB008003 8001AA > 9000\n80DB008003 8002BB > 63F1\n" + abort);

        assertThat(card.files().objects("MF/2F48")).doesNotContainKey(0x80);
    }

    @Test
    void objectIsLockedAgainstOtherChannelsUntilReleased() {
        play(card(100), """
                0070000001        > 01 9000
                01A4000C02 2F48   > 9000
                80DB008003 8002AA > 63F1
                81CB008001 5C     > 6103
                01C0000003        > 5C0180 9000
                80DB000001 BB     > 9000
                81CB008001 80     > 6985
                81DB008001 80     > 6985
                00A4000C02 2F48   > 9000
                81CB008001 80     > 6104
                """);
    }
}
