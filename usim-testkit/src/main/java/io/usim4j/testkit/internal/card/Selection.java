package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.PinId;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Fcp;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SELECT, STATUS, DEACTIVATE FILE and ACTIVATE FILE (TS 102 221 8.4, 8.5, 11.1). */
final class Selection {
    static final int BY_AID = 0x04;

    private static final int BY_FID = 0x00;
    private static final int CHILD_DF = 0x01;
    private static final int PARENT_DF = 0x03;
    private static final int PATH_FROM_MF = 0x08;
    private static final int PATH_FROM_DF = 0x09;
    private static final int RETURN_FCI = 0x00;
    private static final int RETURN_FCP = 0x04;
    private static final int RETURN_NOTHING = 0x0C;
    private static final int TERMINATE = 0x40;
    private static final int OCCURRENCE = 0x03;

    private Selection() {}

    static Reply select(Session session, Channel channel, Command command) {
        int answer = command.p1 == BY_AID ? command.p2 & ~(TERMINATE | OCCURRENCE) : command.p2;
        if (command.p1 == BY_AID && answer == RETURN_FCI) {
            // TS 102 221 lacks this form of ISO/IEC 7816-4, but phones look for applets with it and cards take it.
            answer = command.expected() > 0 ? RETURN_FCP : RETURN_NOTHING;
        }
        Refusal.unless(answer == RETURN_FCP || answer == RETURN_NOTHING, Sw.BAD_P1_P2);
        Node target;
        if (command.p1 == BY_AID) {
            target = selectApplication(session, channel, command);
        } else {
            target = find(session, channel, command);
            session.select(channel, target);
        }
        int sw = target.active || session.has(Habit.NO_DEACTIVATION_WARNING) ? Sw.OK : Sw.FILE_DEACTIVATED;
        return new Reply(answer == RETURN_FCP ? Fcp.of(target, session.pins, session.habits) : Bytes.of(), sw);
    }

    static Reply status(Session session, Channel channel, Command command) {
        Refusal.unless(command.p1 <= 2, Sw.BAD_P1_P2);
        return switch (command.p2) {
            case 0x00 -> command.whole(Fcp.of(channel.directory, session.pins, session.habits));
            case 0x01 -> command.whole(Tlv.encode(0x84, Refusal.ifNull(channel.application, Sw.FILE_NOT_FOUND).aid));
            case RETURN_NOTHING -> {
                command.requireNoBody();
                yield Reply.OK;
            }
            default -> throw new Refusal(Sw.BAD_P1_P2);
        };
    }

    static Reply setActive(Session session, Channel channel, Command command, boolean active) {
        boolean known = command.p1 == BY_FID || command.p1 == PATH_FROM_MF || command.p1 == PATH_FROM_DF;
        Refusal.unless(known && command.p2 == 0, Sw.BAD_P1_P2);
        Node file = command.data.length == 0 ? session.file(channel, 0) : find(session, channel, command);
        Refusal.unless(!file.isDirectory(), Sw.WRONG_STRUCTURE);
        Refusal.unless(session.pins.allow(Access.ADM), Sw.ACCESS_DENIED);
        Refusal.unless(active || file.active, Sw.INVALIDATED);
        session.select(channel, file);
        file.active = active;
        if (active && file.refusal == Sw.INVALIDATED) {
            file.refusal = 0;
        }
        return Reply.OK;
    }

    private static Node selectApplication(Session session, Channel channel, Command command) {
        Node adf = match(session, channel, command);
        boolean terminate = (command.p2 & TERMINATE) != 0;
        Refusal.unless(!terminate || adf == channel.application, Sw.CONDITIONS_NOT_MET);
        if (adf == channel.application) {
            // The session ends or starts afresh, and the application's local PIN with it (8.5.3, 8.5.4).
            session.pins.get(PinId.PIN2).verified = false;
        }
        channel.application = terminate ? null : adf;
        channel.select(terminate ? session.mf : adf);
        session.applicationWasSelected = true;
        for (Node other : session.mf.children) {
            adf.activation = Math.max(adf.activation, other.activation + 1);
        }
        return adf;
    }

    private static Node match(Session session, Channel channel, Command command) {
        byte[] name = command.requireData();
        List<Node> matches = new ArrayList<>();
        for (Node adf : session.mf.children) {
            if (session.has(Habit.FULL_AID_ONLY) ? Arrays.equals(adf.aid, name) : Bytes.startsWith(adf.aid, name)) {
                matches.add(adf);
            }
        }
        int current = matches.indexOf(channel.application);
        int index = switch (command.p2 & OCCURRENCE) {
            case 0 -> 0;
            case 1 -> lastActive(matches);
            case 2 -> current + 1;
            default -> current - 1;
        };
        Refusal.unless(index >= 0 && index < matches.size(), Sw.FILE_NOT_FOUND);
        return matches.get(index);
    }

    /** "Last" is the application that was active last, in this card session or an earlier one (8.5.1.2). */
    private static int lastActive(List<Node> matches) {
        int last = matches.size() - 1;
        for (int i = last - 1; i >= 0; i--) {
            last = matches.get(i).activation > matches.get(last).activation ? i : last;
        }
        return last;
    }

    private static Node find(Session session, Channel channel, Command command) {
        byte[] data = command.data;
        Node found = switch (command.p1) {
            case BY_FID ->
                data.length == 0 && command.p2 == RETURN_NOTHING ? session.mf : byFid(session, channel, fid(data));
            case CHILD_DF -> channel.directory.child(fid(data), Structure.DIRECTORY);
            case PARENT_DF -> {
                Refusal.unless(data.length == 0, Sw.LC_DOES_NOT_SUIT);
                yield channel.directory.parent;
            }
            case PATH_FROM_MF -> byPath(session.mf, channel.application, data);
            case PATH_FROM_DF -> byPath(channel.directory, null, data);
            default -> throw new Refusal(Sw.BAD_P1_P2);
        };
        return Refusal.ifNull(found, Sw.FILE_NOT_FOUND);
    }

    private static int fid(byte[] data) {
        Refusal.unless(data.length == 2, Sw.LC_DOES_NOT_SUIT);
        return Bytes.u16(data, 0);
    }

    static @Nullable Node byFid(Session session, Channel channel, int fid) {
        if (fid == Node.MF) {
            return session.mf;
        }
        if (fid == Node.CURRENT_ADF) {
            return channel.application;
        }
        Node child = channel.directory.child(fid);
        Node parent = channel.directory.parent;
        if (child != null || parent == null || channel.directory.isApplication()) {
            return child;
        }
        return parent.fid == fid && !parent.isApplication() ? parent : parent.child(fid, Structure.DIRECTORY);
    }

    private static @Nullable Node byPath(Node start, @Nullable Node application, byte[] path) {
        Refusal.unless(path.length > 0 && path.length % 2 == 0, Sw.LC_DOES_NOT_SUIT);
        Node node = start;
        for (int i = 0; i < path.length && node != null; i += 2) {
            int fid = Bytes.u16(path, i);
            node = i == 0 && fid == Node.CURRENT_ADF ? application : node.child(fid);
        }
        return node;
    }
}
