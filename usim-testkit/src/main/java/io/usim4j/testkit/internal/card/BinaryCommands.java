package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;

/** READ BINARY and UPDATE BINARY (TS 102 221 11.1.3, 11.1.4). */
final class BinaryCommands {
    private static final int BY_SFI = 0x80;

    private BinaryCommands() {}

    static Reply read(Session session, Channel channel, Command command) {
        command.requireOnlyLe();
        Node file = file(session, channel, command);
        session.requireRead(file);
        int offset = offset(command, file);
        int count = Math.min(command.expected(), file.data.length - offset);
        return fitted(session, command, Bytes.slice(file.data, offset, count));
    }

    static Reply update(Session session, Channel channel, Command command) {
        byte[] data = command.requireData();
        Node file = file(session, channel, command);
        session.requireUpdate(file);
        int offset = offset(command, file);
        Refusal.unless(offset + data.length <= file.data.length, Sw.WRONG_LENGTH);
        System.arraycopy(data, 0, file.data, offset, data.length);
        return Reply.OK;
    }

    /** Answers a read, or objects to its Le in the way of this card. */
    static Reply fitted(Session session, Command command, byte[] data) {
        if (command.expected() == data.length || command.takesAnyLength()) {
            return Reply.of(data);
        }
        boolean tooLong = command.expected() > data.length;
        if (tooLong && session.has(Habit.SHORT_DATA_FOR_LONG_LE)) {
            return Reply.of(data);
        }
        Refusal.unless(!session.has(Habit.WRONG_LE_GIVES_6700), Sw.WRONG_LENGTH);
        if (tooLong && session.has(Habit.T1)) {
            return new Reply(data, Sw.END_REACHED);
        }
        throw Command.wrongLe(data.length);
    }

    private static Node file(Session session, Channel channel, Command command) {
        int sfi = 0;
        if (command.p1 >= BY_SFI) {
            sfi = command.p1 - BY_SFI;
            Refusal.unless(sfi >= 1 && sfi <= Node.MAX_SFI, Sw.BAD_P1_P2);
        }
        Node file = session.file(channel, sfi);
        Refusal.unless(file.structure == Structure.TRANSPARENT, Sw.WRONG_STRUCTURE);
        return file;
    }

    private static int offset(Command command, Node file) {
        int offset = command.p1 >= BY_SFI ? command.p2 : command.p1 << 8 | command.p2;
        Refusal.unless(offset < file.data.length, Sw.OUT_OF_RANGE);
        return offset;
    }
}
