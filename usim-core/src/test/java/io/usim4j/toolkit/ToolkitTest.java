package io.usim4j.toolkit;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.usim4j.Bench;
import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.apdu.ForwardingTransport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.PhoneNumber;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.RecordedResponse;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testsupport.Prerequisites;
import io.usim4j.testsupport.Row;
import io.usim4j.testsupport.Vectors;
import io.usim4j.trace.Trace;
import io.usim4j.uicc.ChannelMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ToolkitTest {
    private static final String MORE_TIME = "D009810301020082028182";
    private static final String DISPLAY_TEXT = "D01A8103012180820281028D0F04546F6F6C6B697420546573742031";
    private static final Envelope DOWNLOAD = Envelope.smsPpDownload(CodingTest.CENTER, CodingTest.DELIVER);

    private final SoftwareCard card =
            SoftwareCard.builder().withServices(28, 30).build();
    private final Holder holder = new Holder(card, true);
    private final Usim usim = Usim.open(holder);

    private static Toolkit started(Toolkit.Builder builder) {
        Toolkit toolkit = builder.build();
        assertThat(toolkit.start()).isTrue();
        return toolkit;
    }

    private List<String> responses() {
        return card.toolkit().responses().stream().map(RecordedResponse::hex).toList();
    }

    @Test
    void ownCommandsGetThePublishedResponsesAndOthersAreDeclined() {
        Toolkit toolkit = started(usim.toolkit());
        for (Row row : Vectors.rows("toolkit")) {
            if (!row.text("response").equals("-") && !row.text("response").isEmpty()) {
                card.toolkit().queue(row.text("command"));
                toolkit.poll();

                boolean own = row.text("type").matches("REFRESH|MORE TIME|POLL.*");
                String declined = row.text("response").substring(0, 10) + "82028281830130";
                assertThat(responses())
                        .as("%s", row)
                        .last()
                        .asString()
                        .isEqualToIgnoringCase(own ? row.text("response") : declined);
            }
        }
        assertThat(responses()).hasSize(59);
    }

    /** TS 102 223 6.10. */
    @ParameterizedTest
    @CsvSource({
        "D009 810301F000 82028182, 810301F000 82028281 830131",
        "D005 8103010200, 8103010200 82028281 830136",
        "D009 8103010300 82028182, 8103010300 82028281 830136",
        "D00D 8103010300 82028182 84020301, 8103010300 82028281 830132",
        "D00D 8103010300 82028182 84020203, 8103010300 82028281 830100 84020101",
        "D00C 8103010200 82028182 FE0100, 8103010200 82028281 830132",
        "D00C 0103010200 82028182 7E0100, 0103010200 82028281 830101",
        "D00B 8103010200 82028182, 8103010200 82028281 830132",
        "D009 8103010200 82028182 FFFF, 8103010200 82028281 830100",
        "D009 810301010B 82028182, 810301010B 82028281 830132",
        "D00E 8103010101 82028182 9203016F07, 8103010101 82028281 830132",
        "D00D 8103010100 82028182 9E020001, 8103010100 82028281 830104",
        "D012 8103010105 82028182 AF07A0000000871004, 8103010105 82028281 830108",
        "00, 8103000000 82028281 830132"
    })
    void oddCommandsAreAnsweredAsSpecified(String command, String response) {
        card.toolkit().queue(command);
        started(usim.toolkit());

        assertThat(responses()).containsExactly(hex(response).toHex());
    }

    @Test
    void profileClaimsOnlyWhatIsServed() {
        started(usim.toolkit());
        assertThat(card.toolkit().profile()).isEqualTo("0101E8");

        started(usim.toolkit()
                .handle(CommandType.DISPLAY_TEXT, command -> TerminalResponse.PERFORMED)
                .smsPpDownload()
                .callControl()
                .claim(5, 5));
        assertThat(card.toolkit().profile()).isEqualTo("D317E90010000080");
    }

    @Test
    void pollIntervalFollowsTheCard() {
        Toolkit toolkit = started(usim.toolkit());
        assertThat(toolkit.pollInterval()).contains(Duration.ofSeconds(30));
        card.toolkit().queue("D00D81030103008202818284020002");
        toolkit.poll();
        assertThat(toolkit.pollInterval()).contains(Duration.ofMinutes(2));
        card.toolkit().queue("D009810301040082028182");
        toolkit.poll();
        assertThat(toolkit.pollInterval()).isEmpty();
    }

    @Test
    void commandsWaitForTheEndOfAProcedureAndHandlersRunWithTheCardFree() {
        List<String> seen = new ArrayList<>();
        started(usim.toolkit().handle(CommandType.DISPLAY_TEXT, command -> {
            seen.add(command.text().orElseThrow() + ", held " + holder.isHeld());
            seen.add(CompletableFuture.supplyAsync(
                            () -> usim.read(UsimFiles.ICCID).toString())
                    .orTimeout(20, TimeUnit.SECONDS)
                    .join());
            return TerminalResponse.PERFORMED;
        }));
        card.toolkit().queue(DISPLAY_TEXT).queue(MORE_TIME);

        usim.application().procedure(() -> {
            usim.read(UsimFiles.IMSI);
            Bench.assertAkaWorks(usim, card);
            assertThat(Bench.commands(card, 0x12)).isEmpty();
        });

        assertThat(seen).containsExactly("Toolkit Test 1, held false", "89000123456789012341");
        assertThat(responses()).containsExactly("810301218082028281830100", "810301020082028281830100");
    }

    @Test
    void nothingIsServedUnaskedPausedOrStopped() {
        card.transmitHex("8010000001 01");
        card.toolkit().queue(MORE_TIME);
        Toolkit toolkit = usim.toolkit().build();
        usim.read(UsimFiles.FPLMN);
        toolkit.paused(() -> toolkit.start() && usim.read(UsimFiles.FPLMN).isEmpty());
        toolkit.stop();
        usim.read(UsimFiles.FPLMN);

        assertThat(Bench.commands(card, 0x12)).isEmpty();
        assertThatThrownBy(toolkit::poll).isInstanceOf(ServiceNotAvailableException.class);
    }

    @Test
    void cardOfAPlatformIsLeftAlone() {
        Usim attached = Usim.attach(card::transmit);
        Usim inModem = Usim.open(new ForwardingTransport(holder) {
            @Override
            public boolean isOwnedByPlatform() {
                return true;
            }
        });
        card.clearExchanges();

        for (Usim other : List.of(attached, inModem)) {
            assertThatThrownBy(other.toolkit().build()::start).isInstanceOf(ServiceNotAvailableException.class);
            assertThatThrownBy(other.session().build()::initialize).isInstanceOf(ServiceNotAvailableException.class);
        }
        assertThat(card.exchanges()).isEmpty();
    }

    @Test
    void cardWithoutAToolkitSaysSo() {
        card.answerNext("8010", "6D00");

        assertThat(usim.toolkit().build().start()).isFalse();
    }

    @Test
    void handlerThatFailsStillAnswersTheCard() {
        card.toolkit()
                .queue(DISPLAY_TEXT)
                .queue("D00E8103012200820281828D030480FF")
                .queue("D009810301230082028182");
        started(usim.toolkit()
                .handle(CommandType.DISPLAY_TEXT, command -> {
                    throw new IllegalStateException("No screen");
                })
                .handle(
                        CommandType.GET_INKEY,
                        command -> TerminalResponse.of(
                                command.duration().isPresent()
                                        ? 0
                                        : Refresh.of(command).files().size()))
                .handle(
                        CommandType.GET_INPUT,
                        command -> TerminalResponse.PERFORMED.with(DataObject.of(0x0D, Bytes.filled(250, 0)))));

        assertThat(card.toolkit().responses())
                .extracting(response -> response.object(3))
                .containsExactly("2000", "32", "2000");
    }

    @Test
    void cardThatNeverStopsIsLeftAfter256Commands() {
        Toolkit toolkit = started(usim.toolkit());
        card.setHabit(Habit.PROACTIVE_PENDING, true);

        Bench.assertAkaWorks(usim, card);
        Bench.assertAkaWorks(usim, card);
        assertThat(Bench.commands(card, 0x12)).hasSize(256);

        assertThatThrownBy(toolkit::poll)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContaining("256");
        assertThat(Bench.commands(card, 0x12)).hasSize(512);
    }

    @Test
    void exactly256CommandsAreWithinTheLimit() {
        for (int i = 0; i < 256; i++) {
            card.toolkit().queue(MORE_TIME);
        }
        started(usim.toolkit());

        assertThat(responses()).hasSize(256);
    }

    @Test
    void linkThatFailsWhileServingCostsNoResultAndRepeatsNothing() {
        Toolkit toolkit = started(usim.toolkit());
        usim.read(UsimFiles.FPLMN);
        card.toolkit().queue(MORE_TIME);
        card.cutPowerAfter(4);

        Bench.assertAkaWorks(usim, card);

        assertThat(Bench.commands(card, 0x14)).hasSize(1);
        assertThatThrownBy(toolkit::poll).isInstanceOf(LinkException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"T1", "WARNING_BEFORE_DATA", "RESPONSE_IN_PIECES", "WARNING_AFTER_DATA"})
    void envelopesGoOnTheBasicChannelAndAreAnswered(Habit habit) {
        card.setHabit(habit, true);
        card.reset();
        Usim logical =
                Usim.builder(card::transmit).channelMode(ChannelMode.LOGICAL).open();
        Toolkit toolkit = started(logical.toolkit().smsPpDownload().callControl());
        card.toolkit().answerEnvelope("9300").answerEnvelope("0A0B 9000").answerEnvelope("0C 6200");
        card.toolkit().answerEnvelope("0206860491102030 9000");

        assertThat(toolkit.send(DOWNLOAD).status()).isEqualTo(EnvelopeResult.Status.BUSY);
        assertThat(Bench.commands(card, 0xC2)).hasSize(1);
        card.toolkit().queue(MORE_TIME);
        assertThat(toolkit.send(DOWNLOAD)).isEqualTo(new EnvelopeResult(EnvelopeResult.Status.ACCEPTED, hex("0A0B")));
        assertThat(responses()).hasSize(1);
        assertThat(toolkit.send(DOWNLOAD)).isEqualTo(new EnvelopeResult(EnvelopeResult.Status.REJECTED, hex("0C")));
        assertThat(CallControlResult.of(toolkit.send(Envelope.callControl(PhoneNumber.parse("1"), Bytes.EMPTY)))
                        .number())
                .contains(PhoneNumber.parse("+010203"));
    }

    @Test
    void envelopeNeedsItsService() {
        Toolkit toolkit = started(Holder.open(SoftwareCard.create()).toolkit());

        assertThatThrownBy(() -> toolkit.send(DOWNLOAD)).isInstanceOf(ServiceNotAvailableException.class);
        assertThat(toolkit.send(new Envelope(0xD6, List.of(DataObject.of(0x19, hex("04")))))
                        .status())
                .isEqualTo(EnvelopeResult.Status.ACCEPTED);
    }

    @Test
    void tsharkReadsWhatTheTerminalSends(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("toolkit.pcap");
        card.toolkit().queue("D00D81030103008202818284020114").queue(DISPLAY_TEXT);
        try (Usim traced = Usim.open(Trace.gsmtap().withSecrets().record(holder, Files.newOutputStream(file)))) {
            Toolkit toolkit = started(traced.toolkit().smsPpDownload().callControl());
            toolkit.send(DOWNLOAD);
            toolkit.send(Envelope.callControl(PhoneNumber.parse("+4930123"), hex("00F11000010001")));
        }

        String read = Prerequisites.run("tshark", "-n", "-r", file.toString(), "-O", "gsm_sim,etsi_cat,gsm_sms");

        assertThat(read)
                .doesNotContain("Malformed")
                .containsSubsequence(
                        "Profile Download: Supported",
                        "DISPLAY TEXT: Not supported",
                        "REFRESH: Supported",
                        "TERMINAL RESPONSE",
                        "Command Type: POLL INTERVAL",
                        "Command performed successfully",
                        "Time Interval: 20",
                        "TERMINAL RESPONSE",
                        "Command beyond terminal's capabilities",
                        "SMS-PP Download (0xd1)",
                        "Source Device ID: Network",
                        "TP-OA Digits: 1234",
                        "Call Control (0xd4)");
    }
}
