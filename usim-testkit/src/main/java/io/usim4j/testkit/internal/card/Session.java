package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.Access;
import io.usim4j.testkit.Habit;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Fcp;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.PinState;
import io.usim4j.testkit.internal.files.Pins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The card between two resets: its memory, and the channels that are open. */
final class Session {
    private static final int BASIC_CHANNELS = 4;
    private static final int EXTENDED_CHANNELS = 20;

    final Node mf;
    final Pins pins;
    final Set<Habit> habits;
    final Map<Integer, Channel> channels = new HashMap<>();

    boolean applicationWasSelected;

    /** Whether the terminal has said that it serves the toolkit. */
    boolean hasProfile;

    /** The proactive command that awaits its response. */
    byte @Nullable [] fetched;

    private int channelLimit = BASIC_CHANNELS;

    Session(Node mf, Pins pins, Set<Habit> habits) {
        this.mf = mf;
        this.pins = pins;
        this.habits = habits;
        channels.put(0, new Channel(mf, null));
        for (PinState pin : pins.all()) {
            pin.verified = false;
        }
    }

    boolean has(Habit habit) {
        return habits.contains(habit);
    }

    Channel channel(Command command) {
        int number = command.channel();
        boolean usable = number == 0 || !has(Habit.DEAD_LOGICAL_CHANNELS) || command.ins == 0x70;
        Refusal.unless(usable, Sw.CHANNEL_NOT_SUPPORTED);
        return Refusal.ifNull(channels.get(number), Sw.CHANNEL_NOT_SUPPORTED);
    }

    /** MANAGE CHANNEL (TS 102 221 11.1.17). */
    Reply manageChannel(Command command, Channel origin) {
        Refusal.unless(!has(Habit.NO_LOGICAL_CHANNELS), Sw.CHANNEL_NOT_SUPPORTED);
        if (command.p1 == 0x80) {
            command.requireNoBody();
            Refusal.unless(command.p2 > 0 && command.p2 < EXTENDED_CHANNELS, Sw.BAD_P1_P2);
            Refusal.ifNull(channels.remove(command.p2), Sw.CHANNEL_NOT_SUPPORTED);
            return Reply.OK;
        }
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.BAD_P1_P2);
        int number = 1;
        while (channels.containsKey(number)) {
            number++;
        }
        Refusal.unless(number < channelLimit, Sw.FUNCTION_NOT_SUPPORTED);
        Reply reply = command.whole(Bytes.of(number));
        boolean fromBasic = command.channel() == 0;
        channels.put(number, fromBasic ? new Channel(mf, null) : new Channel(origin.directory, origin.application));
        return reply;
    }

    /** TERMINAL CAPABILITY (11.1.19), which counts only before the first application is selected. */
    Reply terminalCapability(Command command) {
        Refusal.unless(command.p1 == 0 && command.p2 == 0, Sw.BAD_P1_P2);
        List<Tlv> capabilities = Tlv.get(Tlv.list(command.requireData()), 0xA9).children();
        if (Tlv.find(capabilities, 0x81) != null && !applicationWasSelected) {
            channelLimit = EXTENDED_CHANNELS;
        }
        return Reply.OK;
    }

    /** The current EF, or the one that a short file identifier names, which then becomes current. */
    Node file(Channel channel, int sfi) {
        if (sfi == 0) {
            return Refusal.ifNull(channel.file, Sw.NO_CURRENT_EF);
        }
        for (Node file : channel.directory.children) {
            if (Fcp.sfiOf(file, habits) == sfi) {
                if (file != channel.file) {
                    select(channel, file);
                }
                channel.record = 0; // Even if the file was current already (8.4.3).
                return file;
            }
        }
        throw new Refusal(Sw.FILE_NOT_FOUND);
    }

    /** Makes a file current, unless it is not shareable and another channel has it (8.8). */
    void select(Channel channel, Node target) {
        for (Channel other : channels.values()) {
            Refusal.unless(other == channel || other.file != target || Fcp.isShareable(target), Sw.CONDITIONS_NOT_MET);
        }
        channel.select(target);
    }

    void requireRead(Node file) {
        Refusal.unless(file.refusal == 0, file.refusal);
        require(file, file.read);
    }

    void requireUpdate(Node file) {
        require(file, file.update);
    }

    private void require(Node file, Access access) {
        for (Node node = file; node != null; node = node.parent) {
            Refusal.unless(node.active, Sw.INVALIDATED);
        }
        Refusal.unless(pins.allow(access), Sw.ACCESS_DENIED);
    }
}
