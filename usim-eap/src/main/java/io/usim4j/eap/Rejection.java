package io.usim4j.eap;

/** Why the peer ends an exchange, and how it tells the server. It never leaves this package. */
final class Rejection extends RuntimeException {
    static final int UNABLE_TO_PROCESS = 0;
    static final int UNSUPPORTED_VERSION = 1;
    static final int TOO_FEW_CHALLENGES = 2;

    private static final long serialVersionUID = 1;
    private static final int BAD_AUTN = -1;
    private static final int AUTHENTICATION_REJECT = 2;
    private static final int CLIENT_ERROR = 14;

    private final int code;

    Rejection(String reason) {
        this(UNABLE_TO_PROCESS, reason);
    }

    /** With a code for AT_CLIENT_ERROR_CODE. */
    Rejection(int code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    /** For all that RFC 4187 6.3.1 and RFC 9048 treat as an incorrect AUTN. */
    static Rejection ofNetwork(String reason) {
        return new Rejection(BAD_AUTN, reason);
    }

    static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new Rejection(reason);
        }
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    Reply reply() {
        return code == BAD_AUTN
                ? new Reply(AUTHENTICATION_REJECT)
                : new Reply(CLIENT_ERROR).number(Attribute.CLIENT_ERROR_CODE, code);
    }
}
