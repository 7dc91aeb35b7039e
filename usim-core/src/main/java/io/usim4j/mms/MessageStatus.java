package io.usim4j.mms;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a message was received or originated, and its flags. It is the same value in both layouts. */
public final class MessageStatus {
    private static final MessageStatus RECEIVED = new MessageStatus(true, EnumSet.noneOf(MessageFlag.class));
    private static final MessageStatus ORIGINATED = new MessageStatus(false, EnumSet.noneOf(MessageFlag.class));

    private final boolean received;
    private final EnumSet<MessageFlag> flags;

    private MessageStatus(boolean received, EnumSet<MessageFlag> flags) {
        this.received = received;
        this.flags = flags;
    }

    /** A received message (an MM1_retrieve.RES) with no flag set. */
    public static MessageStatus received() {
        return RECEIVED;
    }

    /** An originated message (an MM1_submit.REQ) with no flag set. */
    public static MessageStatus originated() {
        return ORIGINATED;
    }

    /** True for a received message, false for an originated one. */
    public boolean isReceived() {
        return received;
    }

    /** Whether a flag is set. */
    public boolean has(MessageFlag flag) {
        return flags.contains(flag);
    }

    /** The flags that are set. */
    public Set<MessageFlag> flags() {
        return Collections.unmodifiableSet(flags);
    }

    /**
     * This status with more flags set.
     *
     * @throws IllegalArgumentException for a flag that only messages of the other direction have
     */
    public MessageStatus with(MessageFlag... added) {
        EnumSet<MessageFlag> changed = flags.clone();
        for (MessageFlag flag : added) {
            if (!flag.appliesTo(received)) {
                throw new IllegalArgumentException(
                        (received ? "A received" : "An originated") + " message has no flag " + flag);
            }
            changed.add(flag);
        }
        return new MessageStatus(received, changed);
    }

    /** This status with some flags cleared. */
    public MessageStatus without(MessageFlag... removed) {
        EnumSet<MessageFlag> changed = flags.clone();
        changed.removeAll(Arrays.asList(removed));
        return new MessageStatus(received, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MessageStatus that && received == that.received && flags.equals(that.flags);
    }

    @Override
    public int hashCode() {
        return 31 * flags.hashCode() + Boolean.hashCode(received);
    }

    /** Such as "received, read, forwarded". */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(received ? "received" : "originated");
        flags.forEach(flag -> text.append(", ").append(flag));
        return text.toString();
    }
}
