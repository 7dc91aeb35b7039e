package io.usim4j.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import java.util.ArrayList;
import java.util.List;

class TraceFuzzTest {
    private static final String HEAD = "usim4j trace 1\nlink 0 T0 shared channel 0\n";

    /** Any text is played, or refused with the library's own exception. */
    @FuzzTest(maxDuration = "90s")
    void reading(byte[] data) {
        String text = new String(data, UTF_8);
        for (String trace : List.of(text, HEAD + text)) {
            try (Replay replay = Replay.of(trace)) {
                for (String line : trace.split("\n", -1)) {
                    play(replay, line);
                }
            } catch (UsimException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
    }

    private static void play(Replay replay, String line) {
        replay.exclusively(() -> 0);
        if (line.matches("> ([0-9A-F]{2})*")) {
            replay.transmit(Recordings.bytes(line.substring(2)));
        } else if (line.startsWith("open")) {
            replay.openApplication(Application.USIM);
        } else if (line.equals("reconnect")) {
            replay.reconnect();
        }
    }

    /** Any dialogue can be recorded in both formats, and the text plays back. */
    @FuzzTest(maxDuration = "90s")
    void recording(FuzzedDataProvider data) {
        List<String> dialogue = new ArrayList<>();
        while (data.remainingBytes() > 0 || dialogue.size() % 2 != 0) {
            dialogue.add(Bytes.of(data.consumeBytes(data.consumeInt(0, 24))).toHex());
        }
        String[] lines = dialogue.toArray(String[]::new);
        assertThat(Recordings.record(Trace.gsmtap(), lines)).hasSizeGreaterThanOrEqualTo(24);

        try (Replay masked = Replay.of(Recordings.dialogue(lines));
                Replay clear =
                        Replay.of(new String(Recordings.record(Trace.text().withSecrets(), lines), UTF_8))) {
            for (int i = 0; i < lines.length; i += 2) {
                byte[] response = Recordings.bytes(lines[i + 1]);
                assertThat(clear.transmit(Recordings.bytes(lines[i]))).isEqualTo(response);
                assertThat(masked.transmit(Recordings.bytes(lines[i]))).hasSameSizeAs(response);
            }
        }
    }
}
