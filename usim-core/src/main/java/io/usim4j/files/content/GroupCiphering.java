package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.times;

import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A slot of EF_VGCSCA or EF_VBSCA (TS 31.102 4.2.77). 0 is no ciphering, 1 to 7 are A5/1 to A5/7, and the rest are
 * reserved.
 *
 * @param firstKey the algorithm for the group's first key
 * @param secondKey the algorithm for its second key
 */
public record GroupCiphering(int firstKey, int secondKey) {
    /** The coding of the file: every slot, from the first. Annex E fills it with 00, no ciphering. */
    public static final Coding<List<GroupCiphering>> LIST = bytes().map(
                    bytes -> slots(bytes.length() / 2).decode(bytes),
                    all -> slots(all.size()).encode(all))
            .paddedWith(0, 0);

    /** Checks that each is one byte. */
    public GroupCiphering {
        Require.oneByte("An algorithm identifier", firstKey);
        Require.oneByte("An algorithm identifier", secondKey);
    }

    private static Coding<List<GroupCiphering>> slots(int count) {
        return times(
                count,
                layout(f -> new GroupCiphering(
                        f.field("an algorithm", v -> v.firstKey, u8()),
                        f.field("an algorithm", v -> v.secondKey, u8()))));
    }
}
