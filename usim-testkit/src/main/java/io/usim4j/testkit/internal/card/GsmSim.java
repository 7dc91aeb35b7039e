package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.PinId;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.files.Node;
import java.util.Objects;

/** Enough of a 2G SIM (TS 51.011) to be recognised as one: SELECT, GET RESPONSE and READ BINARY in class A0. */
final class GsmSim {
    private static final int CLASS = 0xA0;
    private static final int RESPONSE_WAITING = 0x9F00;
    private static final int NO_CURRENT_EF = 0x9400;
    private static final int OUT_OF_RANGE = 0x9402;
    private static final int FILE_NOT_FOUND = 0x9404;
    private static final int ACCESS_DENIED = 0x9804;

    private byte[] header = Bytes.of();

    Reply run(Session session, Command command) {
        Refusal.unless(command.cla == CLASS, Sw.BAD_CLASS);
        Channel channel = Objects.requireNonNull(session.channels.get(0));
        return switch (Instruction.of(command.ins)) {
            case SELECT -> select(session, channel, command);
            case GET_RESPONSE -> part(header, 0, command);
            case READ_BINARY -> {
                Node file = Refusal.ifNull(channel.file, NO_CURRENT_EF);
                Refusal.unless(session.pins.allow(file.read), ACCESS_DENIED);
                yield part(file.data, command.p1 << 8 | command.p2, command);
            }
            default -> throw new Refusal(Sw.BAD_INSTRUCTION);
        };
    }

    private Reply select(Session session, Channel channel, Command command) {
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.OUT_OF_RANGE);
        Refusal.unless(command.data.length == 2, Sw.WRONG_LENGTH | 2);
        Node file = Refusal.ifNull(Selection.byFid(session, channel, Bytes.u16(command.data, 0)), FILE_NOT_FOUND);
        channel.select(file);
        // TS 51.011 9.2.1: size, identifier and type, then the details of a directory or of an EF.
        byte[] start = Bytes.concat(Bytes.number(file.data.length, 4), command.data);
        if (file.isDirectory()) {
            int characteristics = session.pins.get(PinId.PIN1).enabled ? 0x11 : 0x91;
            header = Bytes.concat(
                    start,
                    Bytes.of(file.parent == null ? 1 : 2, 0, 0, 0, 0, 0, 9, characteristics),
                    Bytes.hex("00000400 838A838A"));
        } else {
            int structure = file.structure.hasRecords() ? 1 : 0;
            header = Bytes.concat(start, Bytes.hex("04 00 14FF44 01 02"), Bytes.of(structure, file.recordLength));
        }
        return Reply.status(RESPONSE_WAITING | header.length);
    }

    private static Reply part(byte[] bytes, int offset, Command command) {
        Refusal.unless(offset + command.expected() <= bytes.length, OUT_OF_RANGE);
        return Reply.of(Bytes.slice(bytes, offset, command.expected()));
    }
}
