package io.usim4j.session;

import io.usim4j.files.content.AdministrativeData;

/** The radio's ways to save power, and what each allows a terminal to do with the card. */
public enum PowerSaving {
    /** Power saving mode (TS 31.102 5.1.10). */
    PSM,
    /** An extended idle mode DRX cycle (5.1.11). */
    EDRX,
    /** Mobile initiated connection only (5.1.12). */
    MICO;

    /** The most that a terminal may do. It may always leave the card on. */
    public enum Action {
        /** Leave the card on. */
        STAY_ON,
        /** {@link UsimSession#suspend}. */
        SUSPEND,
        /** {@link UsimSession#deactivate}. */
        DEACTIVATE
    }

    /**
     * The rule itself, which needs no card; {@link UsimSession#allowedIn} gives it a card's values.
     *
     * @param suspendable whether EF_UMPC says that the card can be suspended
     */
    public Action allows(boolean suspendable, boolean pinEnabled, AdministrativeData data) {
        if (suspendable) {
            return Action.SUSPEND;
        }
        boolean authorized = this != EDRX
                || (data.facilities().contains(AdministrativeData.SpecificFacility.EXTENDED_DRX)
                        && !data.bytes().isBlank());
        return authorized && !pinEnabled ? Action.DEACTIVATE : Action.STAY_ON;
    }
}
