package io.usim4j.network;

import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import java.util.Optional;

/**
 * One place in the order of selection.
 *
 * @param plmn the network
 * @param technology empty means any
 * @param reason the step of TS 23.122 4.4.3.1 that gives it this place
 */
public record NetworkChoice(Plmn plmn, Optional<AccessTechnology> technology, Reason reason) {
    /** Why a network has its place. Later releases may add values. */
    public enum Reason {
        /** The terminal last registered there, or in a network that declared it equivalent. */
        REGISTERED,
        /** It is the HPLMN. */
        HOME,
        /** It is an equivalent home network, from EF_EHPLMN. */
        EQUIVALENT,
        /** It is in the user's list, EF_PLMNwAcT. */
        USER,
        /** It is in the operator's list, EF_OPLMNwAcT. */
        OPERATOR,
        /** It is in no list. */
        OTHER
    }
}
