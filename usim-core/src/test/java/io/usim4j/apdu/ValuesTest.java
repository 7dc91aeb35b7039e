package io.usim4j.apdu;

import static io.usim4j.Dialogue.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.usim4j.codec.Bytes;
import io.usim4j.error.LinkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands, status words and transports, with no card. */
class ValuesTest {
    private static final Command READ = Instruction.READ_BINARY.command(1, 2);

    /** TS 102 221 tables 10.3 and 10.4a. */
    @ParameterizedTest
    @CsvSource({"00, 0", "03, 3", "0E, 2", "81, 1", "40, 4", "6F, 19", "C5, 9", "E1, 5", "A3, 0"})
    void theChannelOfAClassByte(String cla, int channel) {
        assertThat(Command.channelOf(hex(cla).get(0))).isEqualTo(channel);
    }

    /** TS 102 221 7.3.1.1. */
    @ParameterizedTest
    @CsvSource({
        "'', 0, 00B00102, 00B0010200",
        "'', 256, 00B0010200, 00B0010200",
        "AA, 0, 00B0010201AA, 00B0010201AA",
        "AA, 7, 00B0010201AA07, 00B0010201AA"
    })
    void theFourCasesInEachProtocol(String data, int le, String t1, String t0) {
        Command command =
                le == 0 ? READ.withData(hex(data)) : READ.withData(hex(data)).expecting(le);

        assertThat(command.encode()).isEqualTo(hex(t1));
        assertThat(Bytes.of(command.frame(0, Transport.Protocol.T0))).isEqualTo(hex(t0));
    }

    @Test
    void whatNoCommandCanCarryIsRefused() {
        assertThat(READ.withData(Bytes.filled(255, 0)).dataLength()).isEqualTo(255);
        assertThatIllegalArgumentException().isThrownBy(() -> READ.withData(Bytes.filled(256, 0)));
        assertThatIllegalArgumentException().isThrownBy(() -> READ.expecting(0));
        assertThatIllegalArgumentException().isThrownBy(() -> READ.expecting(257));
        assertThatIllegalArgumentException().isThrownBy(() -> READ.sendTo(command -> command, 20));
        assertThatIllegalArgumentException().isThrownBy(() -> new StatusWord(0x10000));
    }

    /** TS 102 221 10.2.1. */
    @ParameterizedTest
    @CsvSource({
        "6A82, file not found",
        "63C2, counter at 2",
        "6300, warning",
        "6100, 256 bytes are waiting",
        "6C05, the length should be 5",
        "5000, unknown status"
    })
    void theMeaningOfAStatusWord(String value, String meaning) {
        assertThat(new StatusWord(Integer.parseInt(value, 16)).meaning()).isEqualTo(meaning);
    }

    @Test
    void aResponseShowsNoData() {
        assertThat(new Response(hex("1122"), StatusWord.OK)).hasToString("9000 with 2 bytes");
    }

    @Test
    void aFailureNamesItsCauseAndOnlyASecretIsWiped() {
        List<byte[]> frames = new ArrayList<>();
        assertThatExceptionOfType(LinkException.class)
                .isThrownBy(() -> READ.sendTo(
                        command -> {
                            frames.add(command);
                            throw new IOException("unplugged");
                        },
                        0))
                .withMessage("The link failed during READ BINARY: unplugged");

        assertThat(Bytes.of(frames.get(0))).isEqualTo(hex("00B00102"));
    }

    @Test
    void aLambdaIsSharedAndCanDoNothingElse() {
        Transport plain = new ForwardingTransport(command -> command) {};

        assertThat(List.of(plain.isDedicated(), plain.resetCard(), plain.isOwnedByPlatform()))
                .containsOnly(false);
        assertThat(plain.atr()).isEmpty();
    }

    @Test
    void aDedicatedTransportPassesEverythingOn() {
        List<String> calls = new ArrayList<>();
        Transport forwarding = new ForwardingTransport(Transport.dedicated(new Transport() {
            @Override
            public byte[] transmit(byte[] command) {
                return command;
            }

            @Override
            public Optional<Bytes> atr() {
                return Optional.of(hex("3B00"));
            }

            @Override
            public Optional<Transport> openApplication(Bytes aid) {
                return Optional.of(command -> command);
            }

            @Override
            public int channel() {
                return 2;
            }

            @Override
            public boolean resetCard() {
                return true;
            }

            @Override
            public boolean isOwnedByPlatform() {
                return true;
            }

            @Override
            public void reconnect() {
                calls.add("reconnect");
            }

            @Override
            public void close() {
                calls.add("close");
            }
        })) {};
        forwarding.reconnect();
        forwarding.close();

        assertThat(List.of(forwarding.isDedicated(), forwarding.resetCard(), forwarding.isOwnedByPlatform()))
                .containsOnly(true);
        assertThat(forwarding.openApplication(hex("A0")).map(Transport::isDedicated))
                .hasValue(true);
        assertThat(forwarding.atr()).hasValue(hex("3B00"));
        assertThat(forwarding.channel()).isEqualTo(2);
        assertThat(calls).containsExactly("reconnect", "close");
    }
}
