package io.usim4j.files.messaging;

import static io.usim4j.files.coding.Codings.alpha;
import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Layouts.anyTlv;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.objects;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * An object of EF_MML: where a stored multimedia message is, and its state (TS 31.102 4.6.3.1). {@code
 * MessageStore} keeps these and the messages in step.
 *
 * @param tag the descriptor's own tag
 * @param implementations how the message is coded
 * @param file the identifier of its EF_MMDF, or in one byte the short identifier
 * @param contentTag its tag in that file
 * @param size its size in bytes
 * @param status its state
 * @param title what to show of it
 * @param otherObjects the objects that a later release may add
 */
public record MmDescriptor(
        int tag,
        Set<MmsImplementation> implementations,
        Bytes file,
        Bytes contentTag,
        long size,
        Status status,
        String title,
        List<Tlv> otherObjects) {

    /** Copies the collections. */
    public MmDescriptor {
        implementations = Collections.unmodifiableSet(new TreeSet<>(implementations));
        otherObjects = List.copyOf(otherObjects);
    }

    /** The coding of the file's objects. */
    public static final Coding<List<MmDescriptor>> LIST = objects(anyTlv().map(
                    object -> fields(object.tag()).decode(object.value()),
                    each -> Tlv.of(each.tag, fields(each.tag).encode(each))));

    private static Coding<MmDescriptor> fields(int tag) {
        return layout(f -> new MmDescriptor(
                tag,
                f.tagged(0x80, "the implementation", v -> v.implementations, MmsImplementation.SET),
                f.tagged(0x81, "the file", v -> v.file, bytes()),
                f.tagged(0x82, "the content's tag", v -> v.contentTag, bytes()),
                f.tagged(0x83, "the size", v -> v.size, bytes().map(MmDescriptor::number, MmDescriptor::shortest)),
                f.tagged(0x84, "the status", v -> v.status, Status.CODING),
                f.tagged(0x85, "the title", v -> v.title, alpha()),
                f.otherObjects(v -> v.otherObjects)));
    }

    private static long number(Bytes bytes) {
        return u32().decode(Bytes.concat(Bytes.filled(Math.max(0, 4 - bytes.length()), 0), bytes));
    }

    private static Bytes shortest(long number) {
        return u32().encode(number).slice(Math.min(3, Integer.numberOfLeadingZeros((int) number) / 8));
    }

    /**
     * The two status bytes.
     *
     * @param read whether the message has been read
     * @param forwarded whether it has been forwarded
     * @param received whether it was received, and not originated here
     * @param reserved the other bits of the first byte
     * @param receivedFlags the second byte of a received message
     * @param originatedFlags the second byte of an originated one
     * @param reservedFlags the other bits of the second byte
     */
    public record Status(
            boolean read,
            boolean forwarded,
            boolean received,
            int reserved,
            Set<Received> receivedFlags,
            Set<Originated> originatedFlags,
            int reservedFlags) {

        /** Checks the fields. */
        public Status {
            if (received ? !originatedFlags.isEmpty() : !receivedFlags.isEmpty()) {
                throw new IllegalArgumentException("The flags are not those of the message's direction");
            }
            receivedFlags = Collections.unmodifiableSet(new TreeSet<>(receivedFlags));
            originatedFlags = Collections.unmodifiableSet(new TreeSet<>(originatedFlags));
        }

        static final Coding<Status> CODING = layout(f -> {
            boolean incoming = f.flag(0x04, v -> v.received);
            return new Status(
                    f.flag(0x01, v -> v.read),
                    f.flag(0x02, v -> v.forwarded),
                    incoming,
                    f.otherBits(v -> v.reserved),
                    incoming ? f.flags(v -> v.receivedFlags, Received.class) : Set.of(),
                    incoming ? Set.of() : f.flags(v -> v.originatedFlags, Originated.class),
                    f.otherBits(v -> v.reservedFlags));
        });
    }

    /** The flags of a received message. */
    public enum Received {
        READ_REPLY_REQUESTED,
        READ_REPLY_SENT,
        READ_REPLY_CREATED,
        DELIVERY_REPORT_REQUESTED,
        DELIVERY_REPORT_ALLOWED
    }

    /** The flags of an originated message. */
    public enum Originated {
        DELIVERY_REPORT_RECEIVED,
        DELIVERY_REPORT_REQUESTED,
        READ_REPLY_REQUESTED,
        READ_REPLY_RECEIVED,
        SENT
    }
}
