package io.usim4j.testkit.internal.modem;

/** Ends an AT command with ERROR, or with an error of TS 27.007 9.2.1. */
final class AtError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Negative for an error of syntax, which is ERROR whatever +CMEE says (9.1). */
    private final int code;

    private AtError(int code, String text) {
        super(text, null, false, false);
        this.code = code;
    }

    static AtError syntax() {
        return new AtError(-1, "");
    }

    static AtError phoneFailure() {
        return new AtError(0, "phone failure");
    }

    static AtError notAllowed() {
        return new AtError(3, "operation not allowed");
    }

    static AtError notSupported() {
        return new AtError(4, "operation not supported");
    }

    static AtError simFailure() {
        return new AtError(13, "SIM failure");
    }

    static AtError invalidIndex() {
        return new AtError(21, "invalid index");
    }

    static AtError notFound() {
        return new AtError(22, "not found");
    }

    /** The final result code under a setting of +CMEE. */
    String resultCode(int cmee) {
        if (code < 0 || cmee == 0) {
            return "ERROR";
        }
        return "+CME ERROR: " + (cmee == 1 ? Integer.toString(code) : getMessage());
    }
}
