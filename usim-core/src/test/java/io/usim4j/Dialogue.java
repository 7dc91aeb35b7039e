package io.usim4j;

import static org.assertj.core.api.Assertions.assertThat;

import io.usim4j.apdu.Transport;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.ChannelMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A card that knows one conversation: each command that must come, then its answer. */
public final class Dialogue implements Transport {
    /** In place of an answer: the link times out. */
    public static final String TIMEOUT = "timeout";

    /** In place of an answer: the card has been reset. */
    public static final String RESET = "reset";

    /** Opens the USIM by the first bytes of its AID, asking for no FCP. */
    public static final String SELECT_USIM = "00A4040C07A0000000871002";

    private final Protocol protocol;
    private final Deque<String> lines = new ArrayDeque<>();

    private Dialogue(Protocol protocol, String... lines) {
        this.protocol = protocol;
        this.lines.addAll(List.of(lines));
    }

    public static Dialogue t0(String... lines) {
        return new Dialogue(Protocol.T0, lines);
    }

    public static Dialogue t1(String... lines) {
        return new Dialogue(Protocol.T1, lines);
    }

    public static Bytes hex(String text) {
        return Bytes.fromHex(text);
    }

    public static Secret secret(String hex) {
        return Secret.of(hex(hex));
    }

    /** The USIM of a card that accepts its selection, and then goes on as scripted. */
    public Application usim() {
        lines.addFirst("9000");
        lines.addFirst(SELECT_USIM);
        return Application.open(this, Application.USIM, ChannelMode.BASIC);
    }

    public void assertEnded() {
        assertThat(lines).as("what was never sent").isEmpty();
    }

    @Override
    public byte[] transmit(byte[] command) {
        assertThat(lines).as("the script, when %s came", Bytes.of(command)).isNotEmpty();
        assertThat(Bytes.of(command)).isEqualTo(hex(lines.remove()));
        String answer = lines.remove();
        if (answer.equals(RESET)) {
            throw new LinkException(LinkException.Reason.CARD_RESET, "Reset");
        }
        if (answer.equals(TIMEOUT)) {
            throw new LinkException(LinkException.Reason.TIMEOUT, "No answer");
        }
        return hex(answer).toArray();
    }

    @Override
    public Protocol protocol() {
        return protocol;
    }

    @Override
    public boolean isDedicated() {
        return true;
    }
}
