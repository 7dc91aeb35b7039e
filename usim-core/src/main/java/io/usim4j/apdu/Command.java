package io.usim4j.apdu;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A command APDU (TS 102 221 10.1). Its text form shows the header alone, as the data may be a PIN. */
public final class Command {
    /** The most data that one command carries. */
    public static final int MAX_DATA = 255;

    /** The most data that one response carries; as Le, "all there is". */
    public static final int MAX_RESPONSE = 256;

    private static final int MAX_CHANNEL = 19;
    private static final int HEADER = 4;

    private final Bytes header;
    private final Bytes data;
    private final @Nullable Secret secret;
    private final int le;

    private Command(Bytes header, Bytes data, @Nullable Secret secret, int le) {
        this.header = header;
        this.data = data;
        this.secret = secret;
        this.le = le;
        if (dataLength() > MAX_DATA) {
            throw new IllegalArgumentException(name() + " has " + dataLength() + " bytes of data, and at most 255 fit");
        }
    }

    /** A command with no data and no response data. The class is that of channel 0. */
    public static Command of(int cla, int ins, int p1, int p2) {
        return new Command(Bytes.of(cla, ins, p1, p2), Bytes.EMPTY, null, 0);
    }

    /** The logical channel that a class byte names (TS 102 221 10.1.1); 0 for a class that names none, such as A0. */
    public static int channelOf(int cla) {
        return switch (cla & 0xF0) {
            case 0x00, 0x80 -> cla & 0x03;
            case 0x40, 0x60, 0xC0, 0xE0 -> 4 + (cla & 0x0F);
            default -> 0;
        };
    }

    /** This command with data. */
    public Command withData(Bytes data) {
        return new Command(header, data, null, le);
    }

    /** This command with data that is wiped from the library's buffers once it is sent. */
    public Command withData(Secret data) {
        return new Command(header, Bytes.EMPTY, data, le);
    }

    /** This command, expecting a response of 1 to 256 bytes. */
    public Command expecting(int length) {
        if (length < 1 || length > MAX_RESPONSE) {
            throw new IllegalArgumentException("Le is 1 to 256, not " + length);
        }
        return new Command(header, data, secret, length);
    }

    /** This command, expecting a response of any length. */
    public Command expectingData() {
        return expecting(MAX_RESPONSE);
    }

    /** The specification's name for the instruction. */
    public String name() {
        return Instruction.of(header.get(1)).map(Instruction::toString).orElse("INS " + header.slice(1, 2));
    }

    /** CLA, INS, P1 and P2, as they are on channel 0. */
    public Bytes header() {
        return header;
    }

    /** The length of the command's data, which is 0 if it has none. */
    public int dataLength() {
        return secret == null ? data.length() : secret.length();
    }

    /** The APDU as it is on channel 0. */
    public Bytes encode() {
        return Bytes.of(frame(0, Transport.Protocol.T1));
    }

    /**
     * Sends the command on a logical channel, and turns every shape of answer into one result: 61xx is fetched, and so
     * is data behind a warning, with the warning kept. Only a command without data is sent again after 6Cxx. This is
     * the bare exchange; {@code Application.send} also guards PIN tries and writes.
     *
     * @throws LinkException if the transport fails or the response is lost
     * @throws MalformedDataException if the card's answers never end
     */
    public Response sendTo(Transport transport, int channel) {
        return new Exchange(transport, channel).run(this);
    }

    boolean expectsData() {
        return le > 0;
    }

    boolean isSecret() {
        return secret != null;
    }

    /** TS 102 221 7.3.1.1: on T=0, case 1 gains P3 and case 4 loses Le. */
    byte[] frame(int channel, Transport.Protocol protocol) {
        int lc = dataLength();
        boolean trailer = protocol == Transport.Protocol.T0 ? lc == 0 : le > 0;
        byte[] frame = Arrays.copyOf(header.toArray(), HEADER + (lc > 0 ? 1 + lc : 0) + (trailer ? 1 : 0));
        frame[0] = (byte) classOn(channel);
        if (lc > 0) {
            byte[] body = secret == null ? data.toArray() : secret.reveal();
            frame[HEADER] = (byte) lc;
            System.arraycopy(body, 0, frame, HEADER + 1, lc);
            Arrays.fill(body, (byte) 0);
        }
        if (trailer) {
            frame[frame.length - 1] = (byte) le;
        }
        return frame;
    }

    /** TS 102 221 10.1.1: channels 0 to 3 are 0X and 8X, channels 4 to 19 are 4X and CX. */
    private int classOn(int channel) {
        if (channel < 0 || channel > MAX_CHANNEL) {
            throw new IllegalArgumentException("A logical channel is 0 to 19, not " + channel);
        }
        int cla = header.get(0);
        return channel < 4 ? cla | channel : (cla & 0x80) | 0x40 | (channel - 4);
    }

    @Override
    public String toString() {
        return name() + " " + header;
    }
}
