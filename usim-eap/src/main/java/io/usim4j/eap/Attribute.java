package io.usim4j.eap;

import java.util.Optional;
import java.util.stream.Stream;

/** The attributes of the three methods (RFC 4186 10, RFC 4187 10, RFC 9048 3 and 4). */
enum Attribute {
    RAND(1),
    AUTN(2),
    RES(3),
    AUTS(4),
    PADDING(6),
    NONCE_MT(7),
    PERMANENT_ID_REQ(10),
    MAC(11),
    NOTIFICATION(12),
    ANY_ID_REQ(13),
    IDENTITY(14),
    VERSION_LIST(15),
    SELECTED_VERSION(16),
    FULLAUTH_ID_REQ(17),
    COUNTER(19),
    COUNTER_TOO_SMALL(20),
    NONCE_S(21),
    CLIENT_ERROR_CODE(22),
    KDF_INPUT(23),
    KDF(24),
    IV(129),
    ENCR_DATA(130),
    NEXT_PSEUDONYM(132),
    NEXT_REAUTH_ID(133),
    CHECKCODE(134),
    RESULT_IND(135),
    BIDDING(136);

    /** From here on, a peer passes over what it does not know. */
    static final int FIRST_SKIPPABLE = 128;

    final int type;

    Attribute(int type) {
        this.type = type;
    }

    static Optional<Attribute> of(int type) {
        return Stream.of(values()).filter(attribute -> attribute.type == type).findFirst();
    }

    @Override
    public String toString() {
        return "AT_" + name();
    }
}
