package io.usim4j.files.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text of TS 23.040 was not at hand, so an independent decoder reads the same TPDUs. */
class TpduWithTsharkTest {
    private static final List<String> FIELDS = List.of(
            "tp-mti",
            "tp-mr",
            "tp-oa",
            "tp-da",
            "tp-ra",
            "scts.year",
            "scts.month",
            "scts.day",
            "scts.hour",
            "scts.minutes",
            "scts.seconds",
            "udh.mm.msg_id",
            "udh.mm.msg_part",
            "udh.mm.msg_parts",
            "sms_text");

    @Test
    void tsharkReadsTheSameFields(@TempDir Path directory) throws IOException {
        List<Tpdu> tpdus = new ArrayList<>();
        Vectors.rows("sms-pdu").stream()
                // It has no national tables.
                .filter(row -> !row.text("case").contains("shift"))
                .forEach(row ->
                        tpdus.add(SmsRecord.ofPdu(Bytes.of(row.bytes("pdu"))).decode()));
        SplittableRandom random = new SplittableRandom(23040);
        for (int i = 0; i < 200; i++) {
            tpdus.add(Tpdu.decode(randomTpdu(random)));
        }
        Path dump = Files.write(
                directory.resolve("sms.txt"),
                tpdus.stream().map(TpduWithTsharkTest::rpData).toList());
        String capture = directory.resolve("sms.pcap").toString();
        Prerequisites.run("text2pcap", "-q", "-l", "147", dump.toString(), capture);
        List<String> arguments = new ArrayList<>(List.of("-r", capture, "-T", "fields"));
        arguments.addAll(List.of("-o", "uat:user_dlts:\"User 0 (DLT=147)\",\"gsm_a_rp\",\"0\",\"\",\"0\",\"\""));
        arguments.addAll(List.of("-o", "gsm_sms.reassemble:FALSE"));
        FIELDS.forEach(field -> arguments.addAll(List.of("-e", "gsm_sms." + field)));

        List<String> lines = Prerequisites.run("tshark", arguments.toArray(String[]::new))
                .lines()
                .filter(line -> line.contains("\t"))
                .toList();
        assertThat(lines).hasSameSizeAs(tpdus);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(fields(tpdus.get(i))).as(tpdus.get(i).bytes().toHex()).isEqualTo(lines.get(i));
        }
    }

    /** Every length of header, and so of fill bits, three formats of validity, and addresses of every length. */
    private static Bytes randomTpdu(SplittableRandom random) {
        boolean submit = random.nextBoolean();
        // tshark 4.0 loses its place after a validity in the enhanced format.
        int format = submit ? List.of(0, 2, 3).get(random.nextInt(3)) : 0;
        int digits = 1 + random.nextInt(20);
        String address =
                String.format(Locale.ROOT, "%02X81", digits) + "21".repeat(digits / 2) + "F3".repeat(digits % 2);
        String stamp = "423051901470" + "00";
        String period = List.of("", "", "AA", stamp).get(format);
        int filler = random.nextInt(8);
        Bytes header = Bytes.concat(
                Bytes.of(7 + filler, 0, 3, random.nextInt(256), 9, 1 + random.nextInt(9), 0xC0, filler),
                Bytes.filled(filler, 0));
        int start = (8 * header.length() + 6) / 7;
        int length = start + 1 + random.nextInt(160 - start);
        byte[] data = Bytes.concat(header, Bytes.filled((7 * length + 7) / 8 - header.length(), 0))
                .toArray();
        for (int septet = start; septet < length; septet++) {
            int code = 0x20 + random.nextInt(0x60);
            for (int bit = 0; bit < 7; bit++) {
                data[(7 * septet + bit) / 8] |= (byte) ((code >> bit & 1) << (7 * septet + bit) % 8);
            }
        }
        return Bytes.concat(
                submit ? Bytes.of(0x41 | format << 3, random.nextInt(256)) : Bytes.of(0x44),
                Bytes.fromHex(address + "0000" + (submit ? period : stamp)),
                Bytes.of(length),
                Bytes.of(data));
    }

    /** RP-DATA gives the direction. */
    private static String rpData(Tpdu tpdu) {
        String start = tpdu.type() == Tpdu.Type.SUBMIT ? "0001 00 029121" : "0101 029121 00";
        Bytes message = Bytes.concat(Bytes.fromHex(start), Bytes.of(tpdu.bytes().length()), tpdu.bytes());
        return "0000" + message.toHex().replaceAll("..", " $0");
    }

    private static String fields(Tpdu tpdu) {
        List<Object> fields = new ArrayList<>();
        fields.add(tpdu.type().ordinal());
        fields.add(tpdu.messageReference().isPresent() ? tpdu.messageReference().getAsInt() : "");
        for (Tpdu.Type type : Tpdu.Type.values()) {
            fields.add(type == tpdu.type() ? tpdu.address().replace("+", "") : "");
        }
        List<ToIntFunction<OffsetDateTime>> parts = List.of(
                time -> time.getYear() % 100,
                OffsetDateTime::getMonthValue,
                OffsetDateTime::getDayOfMonth,
                OffsetDateTime::getHour,
                OffsetDateTime::getMinute,
                OffsetDateTime::getSecond);
        for (ToIntFunction<OffsetDateTime> part : parts) {
            fields.add(Stream.of(tpdu.time(), tpdu.dischargeTime(), tpdu.validUntil())
                    .flatMap(Optional::stream)
                    .map(time -> String.valueOf(part.applyAsInt(time)))
                    .collect(Collectors.joining(",")));
        }
        fields.addAll(tpdu.part()
                .<List<Object>>map(part -> List.of(part.reference(), part.number(), part.total()))
                .orElse(List.of("", "", "")));
        fields.add(tpdu.text().orElse(""));
        return fields.stream().map(String::valueOf).collect(Collectors.joining("\t"));
    }
}
