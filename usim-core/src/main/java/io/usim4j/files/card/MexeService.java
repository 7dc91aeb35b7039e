package io.usim4j.files.card;

import io.usim4j.files.coding.Coded;

/** The services of EF_MExE-ST, with their numbers (TS 31.102 4.4.4.1). */
public enum MexeService implements Coded.Numbered {
    OPERATOR_ROOT_KEY(1),
    ADMINISTRATOR_ROOT_KEY(2),
    THIRD_PARTY_ROOT_KEY(3);

    private final int code;

    MexeService(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
