package io.usim4j.testkit;

import static io.usim4j.testkit.Dialogue.play;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Selection, transparent files and records, by the clauses of TS 102 221. */
class FileCommandsTest {
    private static CardBuilder with(CardFile file) {
        return SoftwareCard.builder().file("USIM/4F01", file);
    }

    @Test
    void classInstructionAndLengthAreChecked() {
        play("""
                00A4               > 6700
                00A4000C03 3F00    > 6700
                A0A4000002 3F00    > 6E00
                80A4000C02 3F00    > 6E00
                00F2000C00         > 6E00
                04A4000C02 3F00    > 6882
                00EE000000         > 6D00
                00A4000002 3F00    > 6A86
                00A4000C01 3F      > 6A87
                """);
    }

    @Test
    void t0GivesResponsesThroughGetResponse() {
        play("""
                00A4000402 6F07 > 6119
                00C0000020      > 6C19
                00C0000010      > 6217 82024121 83026F07 8A0105 8B036F 6109
                00C0000009      > 06* 80020009 880138 9000
                00C0000009      > 6985
                00A4000402 6F07 > 6119
                80F2000C00      > 9000
                00C0000019      > 6985 # any other command drops the response
                00A4080C04 7FFF5F3A > 9000
                00A4030400      > 61*
                """);
    }

    @Test
    void identifiersReachOnlyWhatClause841Lists() {
        play(SoftwareCard.create(), """
                00A4000C02 7FFF     > 6A82 # no application yet
                00A4000C02 5F50     > 6A82 # a grandchild
                00A4010C02 2FE2     > 6A82 # not a DF
                00A4000C02 7F10     > 9000
                00A4000C02 2FE2     > 6A82 # an EF of the parent
                00A4000C02 7F20     > 9000 # a sibling
                00A4000C02 7F20     > 9000 # itself
                00A4080C04 7F105F50 > 9000
                00A4000C02 7F20     > 6A82 # an uncle
                00A4000C02 7F10     > 9000 # the parent
                00A4090C04 5F504F20 > 9000
                00A4080C04 3F002FE2 > 6A82 # 8.4.2
                00A4040C07 A0000000871002 > 9000
                00A4000C00          > 9000
                00A4090C04 7FFF6F07 > 6A82 # 8.4.2
                00A4080C04 7FFF6F07 > 9000
                00A4000C02 1234     > 6A82
                00B0000001          > 08 9000 # a failed SELECT changes nothing
                """);
    }

    @Test
    void applicationsAreSelectedByOccurrenceAndTerminated() {
        play("""
                80F2000112          > 8410 A0000000871002* 9000
                00A4040E05 A000000087 > 9000
                80F2000112          > 8410 A0000000871004* 9000
                00A4040E05 A000000087 > 6A82
                00A4040F05 A000000087 > 9000
                reset
                00A4040D05 A000000087 > 9000
                80F2000112          > 8410 A0000000871002* 9000 # "last" is the last active
                00A4044C07 A0000000871004 > 6985
                00A4044C07 A0000000871002 > 9000
                00A4000C02 7FFF     > 6A82
                """);
    }

    @Test
    void transparentFiles() {
        play(with(CardFile.transparent("0102030405").sfi(21)).remove("USIM/6F81"), """
                00B0000001          > 6986
                00B0950203          > 030405 9000
                00B0000000          > 6C05
                00B0000303          > 6C02
                00B0000501          > 6B00
                00D6000302 AABB     > 9000
                00D6000402 CCDD     > 6700
                00B0000005          > 010203AABB 9000
                00B2010405          > 6981
                00B09F0001          > 6A86
                """);
    }

    @Test
    void recordPointerOfALinearFile() {
        play(with(CardFile.linearFixed(3, 1).records("01", "02", "03").sfi(21)).remove("USIM/6F81"), """
                00A4000C02 4F01 > 9000
                00B2000401      > 6A83 # not set yet
                00B2000301      > 03 9000
                00B2000201      > 6A83
                00B2010401      > 01 9000
                00B2000401      > 03 9000 # neither of those moved it
                00B2000302      > 6C01
                00B209AC01      > 6A83
                00B2000301      > 02 9000
                00B200AA01      > 01 9000 # an SFI resets it (8.4.3)
                00DC000201 22   > 9000
                00DC010402 1111 > 6700
                00B2020401      > 22 9000
                00B2010201      > 6A86
                00B0000001      > 6981
                """);
    }

    @Test
    void cyclicFileAndIncrease() {
        play(with(CardFile.cyclic(3, 2).records("0003", "0002", "0001")), """
                00A4000C02 4F01 > 9000
                00B2000202      > 0003 9000 # SELECT leaves the pointer undefined (11.1.1.1)
                00B2000302      > 0001 9000
                00DC010402 0004 > 6981
                00DC000302 00FF > 9000
                00B2030402      > 0002 9000
                8032000001 02   > 6103
                00C0000003      > 0101 02 9000
                00B2020402      > 00FF 9000
                8032000002 FF00 > 9850
                """);
    }

    @Test
    void searchRecord() {
        play(with(CardFile.linearFixed(3, 3).records("AA0102", "01AA03", "AA0104")), """
                00A4000C02 4F01     > 9000
                00A2010402 AA01     > 6102
                00C0000002          > 0103 9000
                00A2030502 AA01     > 6102
                00C0000002          > 0301 9000
                00A2010603 0401 AA  > 6101 # from offset 1
                00C0000001          > 02 9000
                00B2000403          > 01AA03 9000
                00A2010603 0CAA 01  > 6102 # after the first AA
                00A2010401 77       > 6282
                """);
    }

    @Test
    void deactivatedFileCanOnlyBeSelectedAndActivated() {
        play("""
                0004000002 6F46     > 6982
                0020000A08 3838383838383838 > 9000
                0004000002 6F46     > 9000
                00B0000001          > 6984
                00D6000001 00       > 6984
                0004000000          > 6984
                00A4000C02 6F46     > 6283
                0044000000          > 9000
                00B0000001          > 01 9000
                """);
    }

    @Test
    void seededGarbageAlwaysGetsAStatusWord() {
        SoftwareCard card =
                SoftwareCard.builder().mms(MmsLayout.published(1000)).build();
        Random random = new Random(102221);
        byte[] instructions = Terminal.bytes("04 20 24 26 28 2C 44 70 88 89 A2 A4 B0 B2 C0 D6 DC 10 32 78 AA CB DB F2");
        byte[] likely = Terminal.bytes("00 00 00 01 02 03 04 0C 10 20 40 53 5C 73 80 80 81 82 84 85 86 9F A0 DD DE FF");
        List<String> files = List.of("7FFF6F07", "7FFF6F39", "7FFF6F3C", "7F105F3B4F48");
        for (int i = 0; i < 100_000; i++) {
            if (i % 50 == 0) {
                card.clearExchanges();
                card.transmitHex(Terminal.SELECT_USIM);
                card.transmitHex("00A4080C" + Terminal.lv(files.get(random.nextInt(files.size()))));
            }
            byte[] command = new byte[4 + random.nextInt(9)];
            for (int at = 2; at < command.length; at++) {
                command[at] = at == 4 && command.length > 5
                        ? (byte) (command.length - 5)
                        : likely[random.nextInt(likely.length)];
            }
            command[0] = (byte) (random.nextInt(4) == 0 ? 0x80 : 0);
            command[1] = instructions[random.nextInt(instructions.length)];
            byte[] response = card.transmit(command);
            if (response.length > 258 || !List.of(6, 9).contains(response[response.length - 2] >> 4 & 0x0F)) {
                throw new AssertionError(Terminal.hex(command) + " gave " + Terminal.hex(response));
            }
        }
    }
}
