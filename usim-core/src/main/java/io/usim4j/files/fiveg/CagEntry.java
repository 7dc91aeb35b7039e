package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.list;
import static io.usim4j.files.coding.Layouts.lv;
import static io.usim4j.files.coding.Layouts.lv2;
import static io.usim4j.files.coding.Layouts.times;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.internal.NetworkCodings;
import java.util.List;
import java.util.Optional;

/**
 * An entry of EF_CAG: the closed access groups that are allowed in one network (TS 31.102 4.4.11.14).
 *
 * @param plmn the network
 * @param cagOnly whether its 5GS may be reached through CAG cells only
 * @param reserved the other bits beside that flag
 * @param range a range of allowed CAG identifiers, which only a home network's entry has
 * @param ids the allowed CAG identifiers, 32 bits each; none if there is a range
 */
public record CagEntry(Plmn plmn, boolean cagOnly, int reserved, Optional<Range> range, List<Long> ids) {
    private static final Coding<Range> RANGE = layout(f -> new Range(
            f.field("the first CAG identifier", Range::first, u32()),
            f.field("the last CAG identifier", Range::last, u32())));

    /** FFFFFFFF is an identifier like any other, not padding. */
    private static final Coding<List<Long>> IDS = bytes().map(
                    bytes -> times((bytes.length() + 3) / 4, u32()).decode(bytes),
                    ids -> times(ids.size(), u32()).encode(ids));

    /** The coding of the file. */
    public static final Coding<List<CagEntry>> LIST = lv2(list(lv(layout(f -> {
        Plmn plmn = f.field("the PLMN", CagEntry::plmn, Plmn.CODING);
        boolean cagOnly = f.flag(0x01, CagEntry::cagOnly);
        boolean ranged = f.flag(0x02, entry -> entry.range().isPresent());
        return new CagEntry(
                plmn,
                cagOnly,
                f.otherBits(CagEntry::reserved),
                f.field("the range", CagEntry::range, NetworkCodings.ifPresent(ranged, RANGE)),
                f.field("the CAG identifiers", CagEntry::ids, IDS));
    }))));

    /**
     * A range of CAG identifiers.
     *
     * @param first the first that is allowed
     * @param last the last that is allowed
     */
    public record Range(long first, long last) {}

    /** Checks that there is not both a range and a list. */
    public CagEntry {
        ids = List.copyOf(ids);
        if (range.isPresent() && !ids.isEmpty()) {
            throw new IllegalArgumentException("An entry has a range of CAG identifiers or a list, not both");
        }
    }

    /** Whether the entry allows this CAG identifier. */
    public boolean includes(long cagId) {
        return ids.contains(cagId)
                || range.filter(all -> all.first() <= cagId && cagId <= all.last())
                        .isPresent();
    }
}
