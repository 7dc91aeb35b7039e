package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.u32;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.codec.Tlv;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.util.List;
import java.util.Optional;

/**
 * The closed subscriber groups of one network, in EF_ACSGL or EF_OCSGL (TS 31.102 4.4.6.2, 4.4.6.5).
 *
 * @param plmn the network
 * @param groups its groups; the operator's are in order of priority
 * @param operatorGroupsOnly in EF_OCSGL, whether manual selection shows only the operator's groups of this network
 * @param otherObjects the objects that a later release may add
 */
public record CsgList(Plmn plmn, List<Group> groups, Optional<Boolean> operatorGroupsOnly, List<Tlv> otherObjects) {
    private static final Coding<Boolean> INDICATOR = u8().map(CsgList::restricts, only -> only ? 1 : 0);

    /** The coding of a record, which may hold several lists. */
    public static final Coding<List<CsgList>> RECORD = objects(tlv(
            0xA0,
            layout(f -> new CsgList(
                    f.tagged(0x80, "the PLMN", CsgList::plmn, Plmn.CODING),
                    f.repeated(0x81, "a group", CsgList::groups, Group.CODING),
                    f.optional(0x82, "the display indicator", CsgList::operatorGroupsOnly, INDICATOR),
                    f.otherObjects(CsgList::otherObjects)))));

    /**
     * One group.
     *
     * @param typeRecord its record of EF_CSGT or EF_OCSGT, or 0 if the type comes from elsewhere
     * @param nameRecord its record of EF_HNBN or EF_OHNBN, or 0 if the name comes from elsewhere
     * @param id the CSG identity, 27 bits
     * @param reserved those of the five bits after the identity that are not 1, as they should be
     */
    public record Group(int typeRecord, int nameRecord, int id, int reserved) {
        private static final int SPARE = 0x1F;

        private static final Coding<Group> CODING = layout(f -> {
            int type = f.field("the record of its type", Group::typeRecord, u8());
            int name = f.field("the record of its name", Group::nameRecord, u8());
            long bits = f.field("the CSG identity", v -> ((long) v.id << 5) | (v.reserved ^ SPARE), u32());
            return new Group(type, name, (int) (bits >> 5), (int) (~bits & SPARE));
        });

        /** Checks the identity. */
        public Group {
            if (id >>> 27 != 0 || (reserved & ~SPARE) != 0) {
                throw new IllegalArgumentException("A CSG identity has 27 bits, with 5 spare ones after it");
            }
        }

        /** A group with its spare bits as they should be. */
        public Group(int typeRecord, int nameRecord, int id) {
            this(typeRecord, nameRecord, id, 0);
        }
    }

    /** Copies the lists. */
    public CsgList {
        groups = List.copyOf(groups);
        otherObjects = List.copyOf(otherObjects);
    }

    private static boolean restricts(int indicator) {
        if (indicator > 1) {
            throw new IllegalArgumentException("The display indicator is 0 or 1, not " + indicator);
        }
        return indicator == 1;
    }
}
