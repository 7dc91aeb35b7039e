package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Logical channels (TS 102 221 8.7, 8.8, 10.1.1, 11.1.17). */
class ChannelsTest {
    @Test
    void threeChannelsUnlessTheTerminalAskedForMoreInTime() {
        play("""
                80AA000004 A9028100 > 9000
                01A4000C02 3F00 > 6881
                0070000001      > 01 9000
                0070000001      > 02 9000
                0070000001      > 03 9000
                0070000001      > 6A81
                0070800200      > 9000
                02A4000C02 3F00 > 6881
                0070000001      > 02 9000
                0070800000      > 6A86
                0170800000      > 6A86
                0070801400      > 6A86
                0070000100      > 6A86
                reset
                01A4000C02 3F00 > 6881
                """);
    }

    @Test
    void eachOfTwentyChannelsHasItsOwnFileAndPointer() {
        CardFile numbered = CardFile.linearFixed(20, 1)
                .records(IntStream.range(0, 20).mapToObj("%02X"::formatted).toArray(String[]::new));
        SoftwareCard card = SoftwareCard.builder().file("MF/2F20", numbered).build();
        String[] classes = "00 01 02 03 40 41 42 43 44 45 46 47 48 49 4A 4B 4C 4D 4E 4F".split(" ", -1);
        play(card, "80AA000004 A9028100 > 9000");
        for (int channel = 0; channel < 20; channel++) {
            play(card, "0070000001 > " + (channel == 19 ? "6A81" : "%02X9000".formatted(channel + 1)));
            play(card, classes[channel] + "A4000C02 2F20 > 9000");
            play(card, (classes[channel] + "B2000201 > *9000\n").repeat(channel + 1));
        }
        for (int channel = 0; channel < 20; channel++) {
            play(card, classes[channel] + "B2000401 > %02X9000".formatted(channel));
        }
        play(card, "CFF2000C00 > 9000");
    }

    @Test
    void newChannelInheritsOnlyFromALogicalOneAndPinsAreShared() {
        play(SoftwareCard.builder().pin("1234"), """
                0070000001      > 01 9000
                01A4000C02 7FFF > 6A82
                01A4040C07 A0000000871004 > 9000
                0170000001      > 02 9000
                82F2000112      > 8410 A0000000871004* 9000
                0220000108 31323334FFFFFFFF > 9000
                00B0870001      > 08 9000
                01A4000402 6F02 > 61*
                00C0000001      > 6985 # the response is channel 1's
                """);
    }

    @Test
    void fileThatIsNotShareableBelongsToOneChannel() {
        CardImage image = CardImage.builder()
                .transparent("3F00/2F01", "", Terminal.bytes("620C 82020121 83022F01 80020001"), new byte[1])
                .build();
        play(SoftwareCard.builder(image).build(), """
                0070000001      > 01 9000
                00A4000C02 2F01 > 9000
                01A4000C02 2F01 > 6985
                01B0810001      > 6985
                00A4000C02 3F00 > 9000
                01B0810001      > 00 9000
                """);
    }
}
