package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.optionalInt;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.sized;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.internal.NetworkCodings;
import io.usim4j.files.network.GprsTimer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_DRI: whether and how the subscriber may use a forbidden network in a disaster (TS 31.102 4.4.11.17).
 *
 * @param enabled whether disaster roaming is enabled
 * @param reserved the other bits of the first two bytes, where they differ from the usual
 * @param roamingWaitRange the wait before registering there
 * @param returnWaitRange the wait before returning
 * @param visitedListsApply the byte that says whether lists from a visited network apply
 * @param networks the home network's list of those to use, best first
 */
public record DisasterRoaming(
        boolean enabled,
        int reserved,
        Optional<WaitRange> roamingWaitRange,
        Optional<WaitRange> returnWaitRange,
        OptionalInt visitedListsApply,
        Optional<List<Plmn>> networks) {
    private static final Coding<WaitRange> WAIT = layout(f -> new WaitRange(
            f.field("the shortest wait", WaitRange::shortest, GprsTimer.CODING),
            f.field("the longest wait", WaitRange::longest, GprsTimer.CODING)));
    private static final Coding<List<Plmn>> NETWORKS = tlv(0x80, slots(3, Plmn.CODING));

    /** The coding of the file. A set bit of the second byte says that a parameter is absent. */
    public static final Coding<DisasterRoaming> CODING = Layouts.<DisasterRoaming>layout(f -> {
                boolean enabled = f.flag(0x01, DisasterRoaming::enabled);
                boolean roaming =
                        !f.flag(0x100, value -> !value.roamingWaitRange().isPresent());
                boolean returning =
                        !f.flag(0x200, value -> !value.returnWaitRange().isPresent());
                boolean applies =
                        !f.flag(0x400, value -> !value.visitedListsApply().isPresent());
                boolean listed = !f.flag(0x800, value -> !value.networks().isPresent());
                return new DisasterRoaming(
                        enabled,
                        f.otherBits(DisasterRoaming::reserved, 0xF000),
                        f.field("the roaming wait range", DisasterRoaming::roamingWaitRange, slot(roaming, 2, WAIT)),
                        f.field("the return wait range", DisasterRoaming::returnWaitRange, slot(returning, 2, WAIT)),
                        f.field(
                                "the applicability",
                                DisasterRoaming::visitedListsApply,
                                optionalInt(slot(applies, 1, u8()))),
                        f.field("the networks", DisasterRoaming::networks, NetworkCodings.ifPresent(listed, NETWORKS)));
            })
            .ignoringRest();

    /**
     * The times between which a terminal draws its wait (TS 24.501 9.11.3.84).
     *
     * @param shortest the least
     * @param longest the most
     */
    public record WaitRange(GprsTimer shortest, GprsTimer longest) {}

    /** Copies the list. */
    public DisasterRoaming {
        networks = networks.map(List::copyOf);
    }

    /** An absent parameter keeps its bytes. */
    private static <T> Coding<Optional<T>> slot(boolean present, int length, Coding<T> parameter) {
        return sized(length, NetworkCodings.ifPresent(present, parameter).ignoringRest());
    }
}
