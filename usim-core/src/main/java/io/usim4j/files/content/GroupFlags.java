package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.internal.Padding;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * EF_VGCSS or EF_VBSS: which slots of the group list are active (TS 31.102 4.2.74). The bits after slot 50 are kept as
 * the card has them.
 *
 * @param bytes the file's 7 bytes, or all of a shorter file
 */
public record GroupFlags(Bytes bytes) {
    /** How the value is coded. */
    public static final Coding<GroupFlags> CODING = Layouts.<GroupFlags>layout(f -> {
                Bytes flags = f.field(
                        "the flags",
                        v -> v.bytes,
                        Codings.bytes().map(all -> all.length() > 7 ? all.slice(0, 7) : all, all -> all));
                // FF would activate the slots that short flags leave out.
                f.field(
                        "the padding",
                        v -> Bytes.EMPTY,
                        Codings.bytes().paddedWith(flags.length() < 7 ? 0 : Padding.UNUSED));
                return new GroupFlags(flags);
            })
            .neverBlank();

    /** The number of slots that a group list can have. */
    public static final int SLOTS = 50;

    /** No group is active. */
    public static final GroupFlags NONE = new GroupFlags(Bytes.of(0, 0, 0, 0, 0, 0, 0xFC));

    /** Checks the size. */
    public GroupFlags {
        Require.range("The number of bytes of flags", bytes.length(), 1, 7);
    }

    /** Whether the group in this slot, counted from 1, is active. False if there is no flag for it. */
    public boolean isActive(int slot) {
        return slot >= 1 && slot <= slots() && (bytes.get((slot - 1) / 8) & mask(slot)) != 0;
    }

    /** The active slots, in ascending order. */
    public List<Integer> activeSlots() {
        return List.copyOf(
                IntStream.rangeClosed(1, slots()).filter(this::isActive).boxed().collect(Collectors.toList()));
    }

    /** The number of slots that have a flag: 50, unless the file is too short. */
    public int slots() {
        return Math.min(SLOTS, 8 * bytes.length());
    }

    /**
     * The same flags with one of them set or cleared.
     *
     * @throws IllegalArgumentException if there is no flag for the slot
     */
    public GroupFlags with(int slot, boolean active) {
        int at = (Require.range("A slot", slot, 1, slots()) - 1) / 8;
        int changed = active ? bytes.get(at) | mask(slot) : bytes.get(at) & ~mask(slot);
        return new GroupFlags(Bytes.concat(bytes.slice(0, at), Bytes.of(changed), bytes.slice(at + 1)));
    }

    private static int mask(int slot) {
        return 1 << ((slot - 1) % 8);
    }
}
