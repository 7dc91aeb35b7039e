package io.usim4j.auth;

import java.util.Optional;
import java.util.stream.Stream;

/** The contexts of AUTHENTICATE, which P2 names (TS 31.102 7.1.2). */
public enum SecurityContext {
    /** GSM. */
    GSM(0x80),
    /** 3G, EPS and 5G; on an ISIM, IMS AKA. */
    AKA(0x81),
    /** VGCS and VBS. */
    VOICE_GROUP(0x82),
    /** GBA bootstrapping and NAF derivation. */
    GBA(0x84),
    /** MBMS. */
    MBMS(0x85),
    /** Local Key Establishment. */
    LOCAL_KEY(0x86);

    private final int p2;

    SecurityContext(int p2) {
        this.p2 = p2;
    }

    /** The context that this P2 names. */
    public static Optional<SecurityContext> of(int p2) {
        return Stream.of(values()).filter(context -> context.p2 == p2).findFirst();
    }

    /** P2. It is not the type of Android's {@code getIccAuthentication}, which is 133 for a NAF derivation. */
    public int p2() {
        return p2;
    }

    /** Whether the context uses the odd INS 89, which carries its data in blocks. */
    public boolean isChained() {
        return this == MBMS || this == LOCAL_KEY;
    }
}
