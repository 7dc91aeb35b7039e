package io.usim4j.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.codec.Bytes;
import io.usim4j.testsupport.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GsmtapTest {
    @TempDir
    Path directory;

    private List<String> dissect(Trace trace, String... dialogue) throws IOException {
        Path file = Files.write(directory.resolve("card.pcap"), Recordings.record(trace, dialogue));
        List<String> arguments = new ArrayList<>(List.of("-n", "-r", file.toString(), "-Y", "gsm_sim", "-T", "fields"));
        for (String field : List.of("gsm_sim.apdu.ins", "gsm_sim.file_id", "gsm_sim.apdu.sw", "_ws.malformed")) {
            arguments.addAll(List.of("-e", field));
        }
        return Prerequisites.run("tshark", arguments.toArray(String[]::new))
                .lines()
                .filter(line -> line.contains("\t"))
                .map(line -> line.replaceAll("\\s+", " ").trim())
                .toList();
    }

    @Test
    void tsharkDissectsBothProtocolsAsT0() throws IOException {
        String fcp = "62178202412183026F078A01058B036F060A80020009880138";

        assertThat(dissect(
                        Trace.gsmtap(),
                        "00A40004026F07",
                        "6119",
                        "00C0000019",
                        fcp + "9000",
                        "00A40004026F0700",
                        fcp + "9000",
                        "00B0000000",
                        "AB".repeat(256) + "9000",
                        "00200001",
                        "63C3",
                        "0020000108 34373131FFFFFFFF",
                        "9000"))
                .containsExactly(
                        "0xa4 0x6f07 0x6119",
                        "0xc0 0x9000",
                        "0xa4 0x6f07 0x6119",
                        "0xc0 0x9000",
                        "0xb0 0x9000",
                        "0x20 0x63c3",
                        "0x20 0x9000");
    }

    @Test
    void masksPinsAndKeysUnlessAsked() {
        String[] dialogue = {"0020000108 34373131FFFFFFFF", "9000", "0088008101 00", "DB04A54211D5 9000"};

        assertThat(Bytes.of(Recordings.record(Trace.gsmtap(), dialogue)).toHex())
                .contains("0020000108DEADDEADDEADDEAD9000", "DB04DEADDEAD9000");
        assertThat(Bytes.of(Recordings.record(Trace.gsmtap().withSecrets(), dialogue))
                        .toHex())
                .contains("002000010834373131FFFFFFFF9000", "DB04A54211D59000");
    }
}
