package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;

/** READ RECORD, UPDATE RECORD, SEARCH RECORD and INCREASE (TS 102 221 11.1.5 to 11.1.8). */
final class RecordCommands {
    private static final int MODE = 0x07;
    private static final int NEXT = 0x02;
    private static final int PREVIOUS = 0x03;
    private static final int ABSOLUTE = 0x04;
    private static final int SEARCH_FORWARD = 0x04;
    private static final int SEARCH_ENHANCED = 0x06;
    private static final int SEARCH_AFTER_VALUE = 0x08;

    private RecordCommands() {}

    static Reply read(Session session, Channel channel, Command command) {
        command.requireOnlyLe();
        Node file = file(session, channel, command.p2 >> 3);
        session.requireRead(file);
        int number = address(channel, file, command);
        Reply reply = BinaryCommands.fitted(session, command, file.record(number));
        movePointer(channel, command, number);
        return reply;
    }

    static Reply update(Session session, Channel channel, Command command) {
        Node file = file(session, channel, command.p2 >> 3);
        session.requireUpdate(file);
        Refusal.unless(command.data.length == file.recordLength, Sw.WRONG_LENGTH);
        if (file.structure == Structure.CYCLIC) {
            Refusal.unless((command.p2 & MODE) == PREVIOUS, Sw.WRONG_STRUCTURE);
            push(channel, file, command.data);
        } else {
            int number = address(channel, file, command);
            file.setRecord(number, command.data);
            movePointer(channel, command, number);
        }
        return Reply.OK;
    }

    static Reply increase(Session session, Channel channel, Command command) {
        Refusal.unless(command.p2 == 0 && (command.p1 == 0 || command.p1 >> 5 == 4), Sw.BAD_P1_P2);
        Node file = file(session, channel, command.p1 & 0x1F);
        Refusal.unless(file.structure == Structure.CYCLIC, Sw.WRONG_STRUCTURE);
        // Whoever may read a counter may add to it; only resetting it takes the UPDATE condition.
        session.requireRead(file);
        byte[] added = command.requireData();
        Refusal.unless(added.length <= file.recordLength && file.recordLength < 0x80, Sw.WRONG_LENGTH);
        BigInteger sum = new BigInteger(1, file.record(1)).add(new BigInteger(1, added));
        Refusal.unless(sum.bitLength() <= 8 * file.recordLength, Sw.MAXIMUM_REACHED);
        // A bit above the record's width makes toByteArray keep the leading zeros.
        byte[] record = Bytes.slice(sum.setBit(8 * file.recordLength).toByteArray(), 1, file.recordLength);
        push(channel, file, record);
        return Reply.of(record, added);
    }

    static Reply search(Session session, Channel channel, Command command) {
        Refusal.unless(!session.has(Habit.NO_SEARCH_RECORD), Sw.BAD_INSTRUCTION);
        Node file = file(session, channel, command.p2 >> 3);
        session.requireRead(file);
        byte[] data = command.requireData();
        int mode = command.p2 & MODE;
        Refusal.unless(mode >= SEARCH_FORWARD && mode <= SEARCH_ENHANCED, Sw.BAD_P1_P2);
        // A simple search is an enhanced one from offset 0.
        byte[] search = mode == SEARCH_ENHANCED ? data : Bytes.concat(Bytes.of(mode, 0), data);
        Refusal.unless(search.length > 2 && (search[0] & SEARCH_FORWARD) != 0, Sw.BAD_DATA);
        int step = (search[0] & 1) == 0 ? 1 : -1;
        int first = command.p1 == 0 ? channel.record : command.p1;
        if ((search[0] & NEXT) != 0) {
            first = neighbour(channel, file, step);
        }
        ByteArrayOutputStream found = new ByteArrayOutputStream();
        for (int number = existing(file, first); number >= 1 && number <= file.recordCount(); number += step) {
            if (matches(file.record(number), search)) {
                found.write(number);
            }
        }
        Refusal.unless(
                found.size() > 0, session.has(Habit.SEARCH_MISS_GIVES_6A83) ? Sw.RECORD_NOT_FOUND : Sw.END_REACHED);
        byte[] numbers = found.toByteArray();
        channel.record = numbers[0] & 0xFF;
        return Reply.of(numbers);
    }

    private static boolean matches(byte[] record, byte[] search) {
        int from = search[1] & 0xFF;
        if ((search[0] & SEARCH_AFTER_VALUE) != 0) {
            from = 1;
            while (from <= record.length && record[from - 1] != search[1]) {
                from++;
            }
        }
        int length = search.length - 2;
        for (int at = from; at + length <= record.length; at++) {
            if (Arrays.equals(record, at, at + length, search, 2, search.length)) {
                return true;
            }
        }
        return false;
    }

    private static Node file(Session session, Channel channel, int sfi) {
        Refusal.unless(sfi <= Node.MAX_SFI, Sw.BAD_P1_P2);
        Node file = session.file(channel, sfi);
        Refusal.unless(file.structure.hasRecords(), Sw.WRONG_STRUCTURE);
        return file;
    }

    private static int address(Channel channel, Node file, Command command) {
        int mode = command.p2 & MODE;
        if (mode == ABSOLUTE) {
            return existing(file, command.p1 == 0 ? channel.record : command.p1);
        }
        Refusal.unless((mode == NEXT || mode == PREVIOUS) && command.p1 == 0, Sw.BAD_P1_P2);
        return existing(file, neighbour(channel, file, mode == NEXT ? 1 : -1));
    }

    private static int neighbour(Channel channel, Node file, int step) {
        if (channel.record == 0) {
            return step > 0 ? 1 : file.recordCount();
        }
        int number = channel.record + step;
        return file.structure == Structure.CYCLIC ? Math.floorMod(number - 1, file.recordCount()) + 1 : number;
    }

    private static int existing(Node file, int number) {
        Refusal.unless(number >= 1 && number <= file.recordCount(), Sw.RECORD_NOT_FOUND);
        return number;
    }

    private static void movePointer(Channel channel, Command command, int number) {
        if ((command.p2 & MODE) != ABSOLUTE) {
            channel.record = number;
        }
    }

    private static void push(Channel channel, Node file, byte[] record) {
        file.pushRecord(record);
        channel.record = 1;
    }
}
