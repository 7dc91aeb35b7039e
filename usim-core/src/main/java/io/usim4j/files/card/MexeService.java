package io.usim4j.files.card;

import io.usim4j.files.coding.Coded;

/** The services of EF_MExE-ST, with their numbers (TS 31.102 4.4.4.1). */
public enum MexeService implements Coded.FromOne {
    OPERATOR_ROOT_KEY,
    ADMINISTRATOR_ROOT_KEY,
    THIRD_PARTY_ROOT_KEY
}
