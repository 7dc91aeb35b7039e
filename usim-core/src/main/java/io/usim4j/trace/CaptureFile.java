package io.usim4j.trace;

import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packets of a pcap or pcapng file in either byte order, one at a time. */
final class CaptureFile implements Closeable {
    private static final long MAX_BYTES = 1L << 30;

    /** Far more than any exchange needs. The rest of a longer block is passed over. */
    private static final int MAX_KEPT = 128 * 1024;

    private static final int MAX_INTERFACES = 4096;
    private static final int MICROSECONDS = 0xA1B2C3D4;
    private static final int NANOSECONDS = 0xA1B23C4D;
    private static final int SECTION = 0x0A0D0D0A;
    private static final int BYTE_ORDER = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;

    /** A packet as far as it was captured, numbered as Wireshark does. */
    record Packet(int number, int linkType, Bytes bytes) {}

    private final String name;
    private final InputStream in;
    private final List<Integer> linkTypes = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private boolean classic;
    private long position;
    private int packets;

    CaptureFile(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    static boolean beginsWith(Bytes magic) {
        int word = ByteBuffer.wrap(magic.toArray()).getInt();
        return word == SECTION || isClassic(word) || isClassic(Integer.reverseBytes(word));
    }

    private static boolean isClassic(int magic) {
        return magic == MICROSECONDS || magic == NANOSECONDS;
    }

    /** Null at the end. */
    @Nullable
    Packet next() throws IOException {
        while (hasMore()) {
            boolean first = position == 0;
            int word = read(4).getInt();
            if (first && word != SECTION) {
                classic = true;
                order = isClassic(word) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
                linkTypes.add(read(20).getInt(16) & 0xFFFF);
            } else if (classic) {
                ByteBuffer data = read(Integer.toUnsignedLong(read(12).getInt(4)));
                return packet(0, data, 0, data.limit());
            } else {
                Packet packet = block(word);
                if (packet != null) {
                    return packet;
                }
            }
        }
        return null;
    }

    private @Nullable Packet block(int type) throws IOException {
        ByteBuffer head = read(type == SECTION ? 8 : 4);
        if (type == SECTION) {
            order = head.order(ByteOrder.BIG_ENDIAN).getInt(4) == BYTE_ORDER
                    ? ByteOrder.BIG_ENDIAN
                    : ByteOrder.LITTLE_ENDIAN;
            linkTypes.clear();
        }
        int length = head.order(order).getInt(0);
        long rest = Integer.toUnsignedLong(length) - head.limit() - 2 * Integer.BYTES;
        require(length % 4 == 0 && rest >= minimum(type), "a block has an impossible length");
        ByteBuffer body = read(rest);
        require(read(4).getInt() == length, "a block's two lengths differ");
        if (type == INTERFACE) {
            require(linkTypes.size() < MAX_INTERFACES, "it has more than " + MAX_INTERFACES + " interfaces");
            linkTypes.add(body.getShort(0) & 0xFFFF);
        }
        return switch (type) {
            case ENHANCED_PACKET -> packet(body.getInt(0), body, 20, body.getInt(12));
            case OBSOLETE_PACKET -> packet(body.getShort(0), body, 20, body.getInt(12));
            case SIMPLE_PACKET -> packet(0, body, 4, body.getInt(0));
            default -> null;
        };
    }

    private static int minimum(int type) {
        return switch (type) {
            case ENHANCED_PACKET, OBSOLETE_PACKET -> 20;
            case INTERFACE, SIMPLE_PACKET -> 4;
            default -> 0;
        };
    }

    private Packet packet(int from, ByteBuffer body, int offset, int length) {
        require(from >= 0 && from < linkTypes.size(), "a packet is from an interface that was not described");
        int end = (int) Math.min(body.limit(), offset + Integer.toUnsignedLong(length));
        byte[] bytes = new byte[body.remaining()];
        body.get(bytes);
        return new Packet(++packets, linkTypes.get(from), Bytes.of(bytes).slice(offset, end));
    }

    private boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    /** Consumes this many bytes, and keeps the first of them. */
    private ByteBuffer read(long length) throws IOException {
        require(length <= MAX_BYTES, "a length is damaged, or past the limit of 1 GiB");
        require(position + length <= MAX_BYTES, "it goes past the limit of 1 GiB");
        byte[] kept = new byte[(int) Math.min(length, MAX_KEPT)];
        fill(kept, kept.length);
        byte[] passedOver = new byte[length > MAX_KEPT ? MAX_KEPT : 0];
        for (long left = length - kept.length; left > 0; left -= MAX_KEPT) {
            fill(passedOver, (int) Math.min(left, MAX_KEPT));
        }
        position += length;
        return ByteBuffer.wrap(kept).order(order);
    }

    private void fill(byte[] bytes, int length) throws IOException {
        for (int at = 0; at < length; ) {
            int count = in.read(bytes, at, length - at);
            require(count >= 0, "it is cut short");
            at += count;
        }
    }

    private void require(boolean condition, String problem) {
        if (!condition) {
            throw damaged(problem + (packets == 0 ? "" : " after packet " + packets));
        }
    }

    MalformedDataException damaged(String problem) {
        return new MalformedDataException(name, (int) position, problem);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
