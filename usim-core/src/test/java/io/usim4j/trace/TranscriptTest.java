package io.usim4j.trace;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.RealCards;
import io.usim4j.testsupport.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriptTest {
    private static final String ATR = "3B9F96801F878031E073FE211B674A4C753034054BA9";
    private static final String USIM = "00A4040C07 A0000000871002 9000";
    private static final String IMSI = "080910101032547698";
    private static final String[] READ_IMSI = {
        ATR,
        USIM,
        "00A4000402 6F07 6111",
        "00C0000011 620F8202412183026F0780020009880138 9000",
        "00B0000009" + IMSI + "9000"
    };

    private Optional<String> damage;

    private List<Transcript.Entry> entries(Bytes recording) throws IOException {
        List<Transcript.Entry> entries = new ArrayList<>();
        try (Transcript transcript = Transcript.open(new ByteArrayInputStream(recording.toArray()), "test")) {
            for (Optional<Transcript.Entry> next = transcript.next(); next.isPresent(); next = transcript.next()) {
                entries.add(next.get());
            }
            damage = transcript.damage();
        }
        return entries;
    }

    private static List<Bytes> frames(String link, String... exchanges) {
        return Stream.of(exchanges)
                .map(hex -> Captures.frame(link, Captures.udp(hex)))
                .toList();
    }

    private static Bytes capture(String... exchanges) {
        return Captures.pcap(LITTLE_ENDIAN, 101, frames("raw", exchanges));
    }

    private static String line(Transcript.Entry entry) {
        return String.join(
                        " ",
                        entry.channel() + " " + entry.command(),
                        entry.target().map(Transcript.Target::name).orElse(""),
                        entry.status().map(Object::toString).orElse("-"),
                        entry.target()
                                .flatMap(Transcript.Target::content)
                                .map(Bytes::toHex)
                                .orElse(""))
                .replaceAll(" +", " ")
                .strip();
    }

    private List<String> lines(Bytes recording) throws IOException {
        return entries(recording).stream().map(TranscriptTest::line).toList();
    }

    @ParameterizedTest
    @CsvSource({"ethernet, 1", "vlan, 1", "cooked, 113", "cooked2, 276", "null, 0", "raw, 101", "raw, 228"})
    void readsEveryFormatOrderAndLink(String link, int type) throws IOException {
        for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
            List<Bytes> frames = frames(link, READ_IMSI);
            for (Bytes file : List.of(Captures.pcap(order, type, frames), Captures.pcapng(order, type, frames))) {
                assertThat(lines(file))
                        .containsExactly(
                                "0 SELECT ADF_USIM 9000",
                                "0 SELECT EF_IMSI 9000",
                                "0 READ BINARY EF_IMSI 9000 " + IMSI);
                assertThat(damage).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"pcapng", "nsecpcap"})
    void readsWhatWiresharkWrites(String format, @TempDir Path directory) throws IOException {
        Path ours = Files.write(
                directory.resolve("in"),
                Captures.pcapng(BIG_ENDIAN, 1, frames("ethernet", READ_IMSI)).toArray());
        Path theirs = directory.resolve("out");
        Prerequisites.run("editcap", "-F", format, "-T", "ether", ours.toString(), theirs.toString());

        assertThat(lines(Bytes.of(Files.readAllBytes(theirs)))).isEqualTo(lines(capture(READ_IMSI)));
    }

    @Test
    void passesOverOtherTrafficAndTheErrorsThatQuoteOurs() throws IOException {
        Bytes packet = Captures.ipv4(17, Captures.udp(USIM));
        Bytes unreachable = Captures.ipv4(1, Bytes.concat(Bytes.fromHex("0303000000000000"), packet));
        Bytes dns = Captures.ipv4(17, Bytes.fromHex("C350 0035 0020 0000" + "00".repeat(24)));

        assertThat(entries(Captures.pcap(BIG_ENDIAN, 101, List.of(dns, packet, unreachable))))
                .extracting(Transcript.Entry::number)
                .containsExactly(2);
        assertThatThrownBy(() -> entries(Captures.pcap(BIG_ENDIAN, 101, List.of(dns))))
                .hasMessageContaining("no GSMTAP packet");
    }

    @Test
    void aCaptureCutAnywhereGivesWhatItHasAndSaysSo() throws IOException {
        List<Bytes> frames = frames("raw", READ_IMSI);
        for (boolean classic : List.of(true, false)) {
            Bytes whole = classic ? Captures.pcap(BIG_ENDIAN, 101, frames) : Captures.pcapng(BIG_ENDIAN, 101, frames);
            int trailer = classic ? 0 : 24;
            for (int missing = 1; missing < 60; missing++) {
                assertThat(lines(whole.slice(0, whole.length() - trailer - missing)))
                        .hasSize(2);
                assertThat(damage).get().asString().contains("cut short after packet 4");
            }
        }
    }

    @Test
    void aPacketCutByTheSnapshotLengthLeavesTheFileUnknown() throws IOException {
        List<Bytes> frames = new ArrayList<>(
                frames("raw", USIM, "00A4000C02 6F07 9000", "00A4000C02 6F08 9000", "00B0000002 1122 9000"));
        frames.set(2, frames.get(2).slice(0, frames.get(2).length() - 3));

        assertThat(entries(Captures.pcap(BIG_ENDIAN, 101, frames)).get(3).received())
                .isEqualTo("****");
        assertThat(damage).get().asString().contains("within 1 of its packets");
    }

    @Test
    void foldsEachWayOfFetchingAnAnswer() throws IOException {
        List<Transcript.Entry> entries = entries(capture(
                USIM,
                "80F2000100 6C04",
                "80F2000104 84020102 9000",
                "00A4000402 6F07 6102",
                "00C0000002 1122 6101",
                "00C0000001 33 9000",
                "00A4000402 6F07 6283",
                "00C0000000 6C01",
                "00C0000001 44 9000",
                "0020000100 63C3",
                "01C0000001 55 9000"));

        assertThat(entries.stream()
                        .skip(1)
                        .map(entry -> entry.received() + " " + entry.status().orElseThrow()))
                .containsExactly("84020102 9000", "112233 9000", "44 6283", " 63C3", "** 9000");
    }

    @Test
    void followsEachChannelAndEachReset() throws IOException {
        assertThat(lines(capture(
                        ATR,
                        USIM,
                        "0070000001 01 9000",
                        "01A4000C02 2FE2 9000",
                        "01A4040C07 A0000000871004 9000",
                        "01A4000C02 6F07 9000",
                        "00A4000C02 6F07 9000",
                        "01A4040C09 A00000015141434C00 9000",
                        "01A4000C02 6F07 9000",
                        ATR,
                        "00A4000C02 2F00 9000")))
                .containsSubsequence(
                        "1 SELECT EF_ICCID 9000",
                        "1 SELECT EF_IST 9000",
                        "0 SELECT EF_IMSI 9000",
                        "1 SELECT ADF/6F07 9000",
                        "0 SELECT EF_DIR 9000");
    }

    @Test
    void givesAFileOnceAllOfItHasPassed() throws IOException {
        assertThat(lines(capture(
                        READ_IMSI[1],
                        READ_IMSI[2],
                        READ_IMSI[3],
                        "00B0000004 08091010 9000",
                        "00B0000405 1032547698 9000",
                        "00D6000801 99 9000",
                        "00D6000009" + IMSI + "6982",
                        "00D6000009" + IMSI + "9000")))
                .endsWith(
                        "0 READ BINARY EF_IMSI 9000",
                        "0 READ BINARY EF_IMSI 9000 " + IMSI,
                        "0 UPDATE BINARY EF_IMSI 9000",
                        "0 UPDATE BINARY EF_IMSI 6982",
                        "0 UPDATE BINARY EF_IMSI 9000 " + IMSI);
    }

    @Test
    void knowsShortIdentifiersAndBelievesTheCardFirst() throws IOException {
        assertThat(lines(capture(
                        USIM,
                        "00B0870009" + IMSI + "9000",
                        "00B0880002 1122 9000",
                        "00A4000402 6F08 610D",
                        "00C000000D 620B8202412183026F08880138 9000",
                        "00B0870002 1122 9000")))
                .containsSubsequence(
                        "0 READ BINARY EF_IMSI 9000 " + IMSI,
                        "0 READ BINARY EF_Keys 9000",
                        "0 READ BINARY EF_Keys 9000");
    }

    @Test
    void masksWhatACaptureHasInClear() throws IOException {
        String secret = "5EC2E75EC2E75EC2";
        List<Transcript.Entry> entries = entries(capture(
                "00B0000008" + secret + "9000",
                USIM,
                "0020000108" + secret + "9000",
                "0088008101 00 610A",
                "00C000000A DB08" + secret + "9000",
                "00A4000C02 6F08 9000",
                "00D6000008" + secret + "9000",
                "00B09F0008" + secret + "9000",
                "8076000004 01010101 610A",
                "00C000000A 0101" + secret + "9000",
                "8076010008" + secret + "9000"));

        assertThat(entries.toString())
                .doesNotContain("5EC2")
                .contains("DB08" + "**".repeat(8), "0101" + "**".repeat(8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // The packet with AUTHENTICATE was dropped.
                "80F2000C00 9000; 00C0000008",
                "00A4000C02 6F08 9000; 00B0870009 6A82; 00B0000008",
                "00A4000C02 6F07 9000; 0044000002 6F08 9000; 00B0000008",
                "00A4000C02 6F07 9000; 0004080004 7FFF6F09 9000; 00B0000008"
            })
    void masksAKeyThatNoSelectLeadsTo(String exchanges) throws IOException {
        assertThat(entries(capture((USIM + ";" + exchanges + "5EC2E75EC2E75EC2 9000").split(";"))))
                .last()
                .extracting(Transcript.Entry::received)
                .isEqualTo("**".repeat(8));
    }

    @Test
    void everyCommandOnAFileNamesIt() throws IOException {
        List<Transcript.Entry> entries = entries(capture(
                USIM,
                "80329C0003 000001 9000",
                "0004000000 9000",
                "0044000002 6F07 9000",
                "00A4000402 6FFC 620B8202792183026FFC8801A8 9000",
                "00A4010C02 5FC0 9000",
                "00A4030402 6200 9000",
                "80CB009501 80 9000"));

        assertThat(entries.stream().map(TranscriptTest::line))
                .containsSubsequence(
                        "0 INCREASE EF_ACM 9000",
                        "0 DEACTIVATE FILE EF_ACM 9000",
                        "0 ACTIVATE FILE EF_IMSI 9000",
                        "0 RETRIEVE DATA EF_XCAPConfigData 9000");
        assertThat(entries.get(6).received()).as("the parent's FCP").isEqualTo("6200");
    }

    @Test
    void explainsARealPhone() throws IOException {
        List<Row> rows = RealCards.rows("trace");
        List<Transcript.Entry> entries = entries(capture(rows.stream()
                .map(row -> row.text("header") + row.text("data") + row.text("sw"))
                .toArray(String[]::new)));

        assertThat(entries).hasSize((int) rows.stream()
                .filter(row -> row.text("header").matches("..(?!c0).*"))
                .count());
        assertThat(entries).filteredOn(entry -> entry.atr().isPresent()).hasSize(25);
        assertThat(entries)
                .filteredOn(entry -> entry.command().matches("SELECT|READ.*|UPDATE.*|SEARCH.*"))
                .allMatch(entry -> entry.target().isPresent());
        assertThat(
                        entries.stream()
                                .flatMap(entry -> entry
                                        .target()
                                        .flatMap(Transcript.Target::content)
                                        .map(content -> entry.target().get())
                                        .stream()))
                .anyMatch(target -> target.name().equals("EF_IMPI"))
                .anyMatch(target -> target.name().equals("EF_IMSI"))
                .anyMatch(target -> target.name().equals("EF_PBC"))
                .allSatisfy(target -> target.file()
                        .ifPresent(file -> assertThat(
                                        file.tryDecode(target.content().get()).failure())
                                .isEmpty()));
    }

    @Test
    void aPacketPastTheLimitIsRefusedUnread() throws IOException {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0x7F;
            }
        };
        try (Transcript transcript = Transcript.open(
                new SequenceInputStream(new ByteArrayInputStream(capture(USIM).toArray()), endless), "test")) {
            assertThat(transcript.next()).isPresent();
            assertThat(transcript.next()).isEmpty();
            assertThat(transcript.damage()).get().asString().contains("limit of 1 GiB");
        }
    }

    /** Any bytes are explained, or refused with the library's own exception: as a file, as packets and as exchanges. */
    @FuzzTest(maxDuration = "2m")
    void anyCapture(byte[] data) throws IOException {
        Bytes bytes = Bytes.of(data);
        List<String> exchanges = new ArrayList<>(List.of(ATR));
        for (int at = 0; at + 1 < data.length; at += 2 + (data[at] & 31)) {
            exchanges.add(bytes.slice(at + 1, Math.min(data.length, at + 2 + (data[at] & 31)))
                    .toHex());
        }
        assertThat(entries(capture(exchanges.toArray(String[]::new)))).hasSizeLessThan(exchanges.size());
        for (Bytes start : List.of(Bytes.EMPTY, capture(), Captures.pcapng(LITTLE_ENDIAN, 1, List.of()))) {
            try {
                assertThat(entries(Bytes.concat(start, bytes))).hasSizeLessThanOrEqualTo(data.length);
            } catch (MalformedDataException e) {
                assertThat(e.getMessage()).contains("test");
            }
        }
    }
}
