package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * An entry of EF_PLMNwAcT, EF_OPLMNwAcT or EF_HPLMNwAcT (TS 31.102 4.2.5).
 *
 * @param plmn the network
 * @param accessBits the two bytes of the access technology identifier, reserved bits included
 */
public record PlmnWithAccess(Plmn plmn, int accessBits) {
    /** The coding of a selector. An unused slot selects no technology (Annex E). */
    public static final Coding<List<PlmnWithAccess>> LIST = slots(
                    5,
                    Layouts.<PlmnWithAccess>layout(f -> new PlmnWithAccess(
                                    f.field("the PLMN", v -> v.plmn, Plmn.CODING),
                                    f.field("the access technologies", v -> v.accessBits, u16())))
                            .blankWhen(Plmn.CODING::isBlank))
            .paddedWith(0xFF, 0xFF, 0xFF, 0, 0);

    /** Checks that the bits fit. */
    public PlmnWithAccess {
        Require.twoBytes("The access technology identifier", accessBits);
    }

    /** An entry that selects exactly these technologies. */
    public static PlmnWithAccess of(Plmn plmn, Set<AccessTechnology> technologies) {
        return new PlmnWithAccess(plmn, AccessTechnology.bitsOf(technologies));
    }

    /** The technologies that the bits select. */
    public Set<AccessTechnology> technologies() {
        Set<AccessTechnology> selected = EnumSet.allOf(AccessTechnology.class);
        selected.removeIf(technology -> !technology.isIn(accessBits));
        return Collections.unmodifiableSet(selected);
    }
}
