package io.usim4j.trace;

import io.usim4j.apdu.Command;
import io.usim4j.apdu.Instruction;
import io.usim4j.codec.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * Writes a pcap file of GSMTAP-SIM packets in UDP over IPv4. A packet holds one T=0 exchange, with data going one way
 * only, so a command that both sent and got data is shown as T=0 would carry it: 61xx, then GET RESPONSE.
 */
final class GsmtapSink implements Sink {
    /** Version 2, four words long, type SIM. */
    static final Bytes SIM = Bytes.of(2, 4, 4);

    static final int HEADER = 16;

    // A replay needs two facts that no exchange shows. They go in the frame number, which means nothing for a SIM.
    static final int MARK = 8;
    static final int OURS = 'J';
    static final int SHARED = 9;
    static final int LINK = 11;

    /** Big-endian pcap 2.4, packets of up to 65535 bytes, link type 101: raw IP. */
    private static final Bytes FILE_HEADER = Bytes.fromHex("A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 00000065");

    private static final Bytes GSMTAP_PORT = Bytes.ofNumber(4729, 2);
    private static final Bytes LOOPBACK = Bytes.of(127, 0, 0, 1);
    private static final int IP_HEADER = 20;
    private static final int UDP_HEADER = 8;
    private static final int CLA_TO_P2 = 4;
    private static final int RESPONSE_WAITING = 0x61;

    private final OutputStream out;
    private final byte[] gsmtap = Arrays.copyOf(SIM.toArray(), HEADER);

    GsmtapSink(OutputStream out) {
        this.out = out;
    }

    @Override
    public void start() throws IOException {
        out.write(FILE_HEADER.toArray());
    }

    @Override
    public void event(Event event) {
        if (event instanceof Event.Link link && link.number() == 0) {
            gsmtap[MARK] = OURS;
            gsmtap[SHARED] = (byte) (link.dedicated() ? 0 : 1);
        }
    }

    @Override
    public void exchange(int link, Masked command, Masked response, String commandName) throws IOException {
        Bytes sent = command.bytes();
        int end = response.bytes().length() - 2;
        if (sent.length() < CLA_TO_P2 || end < 0) {
            return;
        }
        gsmtap[LINK] = (byte) link;
        Bytes header = sent.slice(0, CLA_TO_P2);
        Bytes data = Observer.data(sent.toArray());
        Bytes rest = response.bytes().slice(0, end);
        if (data.isEmpty()) {
            data = piece(rest);
            rest = rest.slice(data.length());
        }
        int p3 = data.isEmpty() && sent.length() > CLA_TO_P2 ? sent.get(CLA_TO_P2) : data.length();
        while (!rest.isEmpty()) {
            Bytes next = piece(rest);
            packet(header, p3, data, Bytes.of(RESPONSE_WAITING, next.length() & 0xFF));
            // The same channel, in the interindustry class.
            header = Bytes.of(sent.get(0) & 0x7F, Instruction.GET_RESPONSE.ins(), 0, 0);
            data = next;
            p3 = next.length();
            rest = rest.slice(next.length());
        }
        packet(header, p3, data, response.bytes().slice(end));
    }

    private static Bytes piece(Bytes data) {
        return data.slice(0, Math.min(data.length(), Command.MAX_RESPONSE));
    }

    private void packet(Bytes header, int p3, Bytes data, Bytes status) throws IOException {
        Bytes payload = Bytes.concat(Bytes.of(gsmtap), header, Bytes.of(p3 & 0xFF), data, status);
        int udpLength = UDP_HEADER + payload.length();
        Bytes length = Bytes.ofNumber(IP_HEADER + udpLength, 4);
        Bytes noChecksum = Bytes.filled(2, 0);
        Instant now = Instant.now();
        Bytes packet = Bytes.concat(
                Bytes.ofNumber(now.getEpochSecond(), 4),
                Bytes.ofNumber(TimeUnit.NANOSECONDS.toMicros(now.getNano()), 4),
                length,
                length,
                // IPv4 with no options; not fragmented; time to live 64; UDP.
                Bytes.concat(Bytes.of(0x45, 0), length.slice(2), Bytes.of(0, 0, 0, 0, 64, 17), noChecksum),
                Bytes.concat(LOOPBACK, LOOPBACK, GSMTAP_PORT, GSMTAP_PORT, Bytes.ofNumber(udpLength, 2), noChecksum),
                payload);
        out.write(packet.toArray());
    }
}
