package io.usim4j.testkit.internal.crypto;

/** The functions f1 to f5* of TS 33.102 6.3, for one key and one RAND. */
public interface AkaFunctions {
    /** f1. */
    byte[] mac(byte[] sqn, byte[] amf);

    /** f1*. */
    byte[] resyncMac(byte[] sqn, byte[] amf);

    /** f2, at the algorithm's full length. */
    byte[] res();

    /** f3. */
    byte[] ck();

    /** f4. */
    byte[] ik();

    /** f5. */
    byte[] ak();

    /** f5*. */
    byte[] resyncAk();
}
