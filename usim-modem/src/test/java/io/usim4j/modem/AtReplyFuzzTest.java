package io.usim4j.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.usim4j.apdu.Transport;
import io.usim4j.error.UsimException;
import io.usim4j.uicc.Application;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;

class AtReplyFuzzTest {
    /** Whatever the modem says gives a value or the library's own exception, whose message is safe to print. */
    @FuzzTest(maxDuration = "90s")
    void replies(byte[] data) throws IOException {
        // Each part answers one command line. After the last, the modem hangs up.
        Iterator<String> answers =
                List.of(new String(data, ISO_8859_1).split("\\|", -1)).iterator();
        ScriptedModem script = new ScriptedModem();
        try (Transport modem = script.modem().open()) {
            script.answerAll(line -> {
                script.say(answers.hasNext() ? answers.next() + ScriptedModem.OK : "");
                if (!answers.hasNext()) {
                    script.hangUp();
                }
            });
            Transport usim = modem.openApplication(Application.USIM).orElse(modem);
            assertThat(usim.channel()).isBetween(0, 19);
            assertThat(usim.transmit(new byte[5])).hasSizeGreaterThanOrEqualTo(2);
        } catch (UsimException e) {
            assertThat(e.getMessage()).matches("[ -~]+");
        }
    }

    /** The parsers alone, which unlike a dialogue never wait, and so get through many more inputs. */
    @FuzzTest(maxDuration = "2m")
    void lines(byte[] data) {
        String text = new String(data, ISO_8859_1);
        try {
            Line line = Line.of(text).orElse(new Line(Line.Kind.VALUE, text));
            if (line.kind() == Line.Kind.ERROR) {
                throw Refusal.parse(text).exception("AT");
            }
            Reply reply = new Reply("AT", List.of(text), new Line(Line.Kind.OK, "OK"));
            if (text.startsWith("+CSIM")) {
                assertThat(reply.response("+CSIM")).hasSizeGreaterThanOrEqualTo(2);
            } else if (text.startsWith("+CRSM")) {
                SimResponses.asFcp(
                        SimResponses.withUiccStatus(reply.restrictedResponse()).data());
            } else {
                assertThat(reply.sessionId()).isSubstringOf(text).matches("\"?[-0-9a-fA-FxX]+\"?");
            }
        } catch (UsimException e) {
            assertThat(e.getMessage()).matches("[ -~]+");
        }
    }
}
