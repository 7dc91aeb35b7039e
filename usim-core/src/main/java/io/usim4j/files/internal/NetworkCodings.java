package io.usim4j.files.internal;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.labels;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u24;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.counted;
import static io.usim4j.files.coding.Layouts.optionalTlv;
import static io.usim4j.files.coding.Layouts.slots;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The codings that the files on networks share, and those of the files whose value needs no type of its own. */
public final class NetworkCodings {
    private static final int START_MASK = 0xFFFFF;

    /** The bits are the same in every entry of a selector, whatever its network. */
    private static final Plmn ANY_PLMN = new Plmn("DDD", "DDD");

    /** A PLMN that may have been deleted, for which terminals leave all sorts of bytes. */
    public static final Coding<Optional<Plmn>> DELETABLE_PLMN =
            bytes(3).map(Plmn::fromBytes, plmn -> plmn.map(Plmn::bytes).orElse(Bytes.filled(3, 0xFF)));

    /** An access technology identifier (4.2.5). */
    public static final Coding<Set<AccessTechnology>> TECHNOLOGIES = u16().map(
                    bits -> new PlmnWithAccess(ANY_PLMN, bits).technologies(),
                    technologies -> PlmnWithAccess.of(ANY_PLMN, technologies).accessBits());

    /** EF_RPLMNAcT, which early releases had: access technology identifiers, the last used first. */
    public static final Coding<List<Set<AccessTechnology>>> LAST_TECHNOLOGIES = slots(2, TECHNOLOGIES);

    /** START or its maximum: 20 bits after a nibble of F (4.2.51). */
    public static final Coding<Integer> START =
            u24().map(bits -> bits & START_MASK, NetworkCodings::withFiller).neverBlank();

    /** EF_ACL (4.2.48). The empty name is the APN that the network provides. */
    public static final Coding<List<String>> APNS = counted(tlv(0xDD, labels()));

    /** EF_TN3GPPSNN (4.4.11.13). */
    public static final Coding<List<String>> SERVING_NETWORK_NAMES = counted(tlv(0x80, utf8()));

    /** EF_MCHPPLMN (4.4.11.20), in which 0 is not defined and FF is 255. */
    public static final Coding<Integer> MULTIPLIER = u8().ignoringRest().neverBlank();

    private NetworkCodings() {}

    /** The list in an object that is left out when the list is empty. */
    public static <T> Coding<List<T>> listIn(int tag, Coding<List<T>> items) {
        return optionalTlv(tag, items)
                .map(list -> list.orElse(List.of()), list -> list.isEmpty() ? Optional.empty() : Optional.of(list));
    }

    /** A field that an earlier one says is there, or else is not. */
    public static <T> Coding<Optional<T>> ifPresent(boolean present, Coding<T> field) {
        return present
                ? field.map(
                        Optional::of, value -> value.orElseThrow(() -> new IllegalArgumentException("it is missing")))
                : bytes(0).map(none -> Optional.empty(), value -> {
                    if (value.isPresent()) {
                        throw new IllegalArgumentException("it does not go with the other fields");
                    }
                    return Bytes.EMPTY;
                });
    }

    private static int withFiller(int start) {
        if (start < 0 || start > START_MASK) {
            throw new IllegalArgumentException(start + " is outside 0 to " + START_MASK);
        }
        return 0xF00000 | start;
    }
}
