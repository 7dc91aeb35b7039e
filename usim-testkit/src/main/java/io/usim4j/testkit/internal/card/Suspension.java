package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinState;
import io.usim4j.testkit.internal.files.Structure;
import java.util.Arrays;
import java.util.List;

/** What SUSPEND UICC stores, and the terms on which it does (TS 102 221 11.1.22). */
final class Suspension {
    private static final int EF_UMPC = 0x2F08;
    private static final int SUPPORTED = 0x02;
    private static final int TOKEN = 8;
    private static final long[] UNIT_SECONDS = {1, 60, 3_600, 86_400, 864_000};

    /** The longest that this card sleeps: 30 days. */
    private static final byte[] LONGEST = Bytes.of(3, 30);

    private final Session session;
    private final List<PinState> verified;
    private final byte[] duration;
    private final byte[] token = Randomness.bytes(TOKEN);

    Suspension(Session session, Command command) {
        Refusal.unless(command.data.length == 4, Sw.WRONG_LENGTH);
        byte[] least = Bytes.slice(command.data, 0, 2);
        byte[] most = Bytes.slice(command.data, 2, 2);
        Refusal.unless(seconds(least) <= seconds(most), Sw.BAD_DATA);
        Refusal.unless(seconds(least) <= seconds(LONGEST), Sw.SUSPENSION_TOO_LONG);
        this.session = session;
        this.verified = session.pins.all().stream().filter(pin -> pin.verified).toList();
        this.duration = seconds(most) <= seconds(LONGEST) ? most : LONGEST;
    }

    static boolean isSupported(Node mf) {
        Node umpc = mf.child(EF_UMPC, Structure.TRANSPARENT);
        return umpc != null && umpc.data.length > 2 && (umpc.data[2] & SUPPORTED) != 0;
    }

    /** Any other command makes the card delete what it stored (11.1.22.3.2). */
    static boolean outlasts(Command command) {
        return command.ins == Instruction.SELECT.code
                ? command.p1 != Selection.BY_AID
                : command.ins == Instruction.READ_BINARY.code
                        || command.ins == Instruction.READ_RECORD.code
                        || command.ins == Instruction.TERMINAL_CAPABILITY.code
                        || command.ins == Instruction.GET_RESPONSE.code;
    }

    Reply reply() {
        return Reply.of(duration, token);
    }

    Session resume(Command command) {
        Refusal.unless(command.data.length == TOKEN, Sw.WRONG_LENGTH);
        Refusal.unless(Arrays.equals(command.data, token), Sw.ACCESS_DENIED);
        session.pins.all().forEach(pin -> pin.verified = verified.contains(pin));
        return session;
    }

    private static long seconds(byte[] duration) {
        Refusal.unless((duration[0] & 0xFF) < UNIT_SECONDS.length, Sw.BAD_DATA);
        return UNIT_SECONDS[duration[0]] * (duration[1] & 0xFF);
    }
}
