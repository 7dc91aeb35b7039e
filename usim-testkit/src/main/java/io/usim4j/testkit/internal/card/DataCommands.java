package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.codec.Tlv;
import io.usim4j.testkit.internal.files.Node;
import io.usim4j.testkit.internal.files.Structure;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * RETRIEVE DATA and SET DATA (TS 102 221 11.3). The first block of SET DATA takes the old object out of the file and
 * the last puts the new one in, so a transfer that is aborted in any way leaves neither.
 */
final class DataCommands {
    private static final int FIRST = 0x80;
    private static final int NEXT = 0x00;
    private static final int RETRANSMIT = 0x40;
    private static final int SFI = 0x1F;
    private static final int TAG_LIST = 0x5C;

    private DataCommands() {}

    static Reply retrieve(Session session, Channel channel, Command command) {
        Node file = file(session, channel, command);
        session.requireRead(file);
        if (command.p2 < FIRST) {
            return resume(channel, file, command, false);
        }
        byte[] data = command.requireData();
        Refusal.unless(Tlv.tagLength(data, 0) == data.length, Sw.BAD_DATA);
        int tag = (int) Bytes.number(data);
        byte[] value;
        if (tag == TAG_LIST) {
            value = tagList(session, channel, file);
        } else {
            requireFree(session, channel, tag, false);
            value = Refusal.ifNull(file.objects.get(tag), Sw.DATA_NOT_FOUND);
        }
        Blocks blocks = new Blocks(Tlv.encode(tag, value));
        channel.transfer = new ObjectTransfer(tag, false, blocks);
        return blocks.sendFirst();
    }

    static Reply set(Session session, Channel channel, Command command) {
        Node file = file(session, channel, command);
        session.requireUpdate(file);
        if (command.p2 < FIRST) {
            return resume(channel, file, command, true);
        }
        byte[] data = command.requireData();
        int tagLength = Tlv.tagLength(data, 0);
        int tag = (int) Bytes.number(Arrays.copyOf(data, tagLength));
        requireFree(session, channel, tag, true);
        if (tagLength == data.length) {
            file.objects.remove(tag);
            channel.transfer = null;
            return Reply.OK;
        }
        Tlv header = Tlv.header(data);
        Refusal.unless(header.isDer(), Sw.BAD_DATA);
        Refusal.unless(data.length <= header.size(), Sw.WRONG_LENGTH);
        int room = file.capacity - file.used() + file.sizeOf(tag);
        for (ObjectTransfer other : others(session, channel)) {
            room -= other.isUnfinishedWrite() ? other.blocks.bytes.length : 0;
        }
        Refusal.unless(header.size() <= room, Sw.NO_SPACE);
        file.objects.remove(tag);
        ObjectTransfer transfer = new ObjectTransfer(tag, true, new Blocks(new byte[header.size()]));
        channel.transfer = transfer;
        transfer.blocks.receiveNext(data);
        return stored(file, transfer);
    }

    private static Reply resume(Channel channel, Node file, Command command, boolean writing) {
        ObjectTransfer transfer = Refusal.ifNull(channel.transfer, Sw.BAD_P1_P2);
        Refusal.unless(transfer.writing == writing, Sw.BAD_P1_P2);
        Blocks blocks = transfer.blocks;
        try {
            Reply reply;
            if (command.p2 == RETRANSMIT) {
                Refusal.unless(blocks.isPastFirstBlock() && !transfer.failed, Sw.BAD_P1_P2);
            }
            if (!writing) {
                reply = command.p2 == NEXT ? blocks.sendNext(command) : blocks.sendAgain(command);
            } else if (command.p2 == NEXT) {
                blocks.receiveNext(command.requireData());
                reply = stored(file, transfer);
            } else {
                blocks.receiveAgain(command.requireData());
                reply = stored(file, transfer);
            }
            transfer.failed = false;
            return reply;
        } catch (Refusal refusal) {
            // 6Cxx is a procedure byte of T=0, not an error.
            transfer.failed |= (refusal.sw & 0xFF00) != Sw.WRONG_LE;
            throw refusal;
        }
    }

    private static Reply stored(Node file, ObjectTransfer transfer) {
        if (!transfer.blocks.isComplete()) {
            return Reply.status(Sw.MORE_EXPECTED);
        }
        file.objects.put(transfer.tag, Tlv.header(transfer.blocks.bytes).value());
        return Reply.OK;
    }

    private static Node file(Session session, Channel channel, Command command) {
        boolean first = (command.p2 & ~SFI) == FIRST;
        Refusal.unless(command.p1 == 0 && (first || command.p2 == NEXT || command.p2 == RETRANSMIT), Sw.BAD_P1_P2);
        Node file = session.file(channel, command.p2 & SFI);
        Refusal.unless(file.structure == Structure.BER_TLV, Sw.WRONG_STRUCTURE);
        return file;
    }

    private static byte[] tagList(Session session, Channel channel, Node file) {
        ByteArrayOutputStream tags = new ByteArrayOutputStream();
        for (int tag : file.objects.keySet()) {
            tags.writeBytes(Tlv.tagBytes(tag));
        }
        for (ObjectTransfer other : others(session, channel)) {
            if (other.isUnfinishedWrite()) {
                tags.writeBytes(Tlv.tagBytes(other.tag));
            }
        }
        return tags.toByteArray();
    }

    /** Refuses a tag that is out of range, or that another channel's tag pointer holds against this access. */
    private static void requireFree(Session session, Channel channel, int tag, boolean writing) {
        Refusal.unless(Node.isObjectTag(tag), Sw.BAD_DATA);
        for (ObjectTransfer other : others(session, channel)) {
            Refusal.unless(other.tag != tag || !(writing || other.writing), Sw.CONDITIONS_NOT_MET);
        }
    }

    private static List<ObjectTransfer> others(Session session, Channel channel) {
        List<ObjectTransfer> transfers = new ArrayList<>();
        for (Channel other : session.channels.values()) {
            if (other != channel && other.file == channel.file && other.transfer != null) {
                transfers.add(other.transfer);
            }
        }
        return transfers;
    }
}
