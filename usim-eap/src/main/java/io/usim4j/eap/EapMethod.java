package io.usim4j.eap;

/** The EAP methods that a USIM can run. */
public enum EapMethod {
    /** EAP-SIM (RFC 4186). It needs service 38, the GSM security context. */
    SIM(18, "EAP-SIM", "135"),
    /** EAP-AKA (RFC 4187). */
    AKA(23, "EAP-AKA", "024"),
    /** EAP-AKA' (RFC 9048). */
    AKA_PRIME(50, "EAP-AKA'", "678");

    final int type;
    final String title;

    /** The first characters of a permanent identity, a pseudonym and a re-authentication identity (TS 23.003 19.3). */
    final String marks;

    EapMethod(int type, String title, String marks) {
        this.type = type;
        this.title = title;
        this.marks = marks;
    }
}
