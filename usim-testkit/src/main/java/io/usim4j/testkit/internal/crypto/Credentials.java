package io.usim4j.testkit.internal.crypto;

import io.usim4j.testkit.Algorithm;
import io.usim4j.testkit.GbaHash;

/** What a card and its home network both know: the key, the algorithm and its options. */
public final class Credentials {
    /** K of TS 35.208 test set 1. */
    public static final String TEST_K = "465B5CE8B199B49FAA5F0A2EE238A6BC";

    /** OP of the same set. */
    public static final String TEST_OP = "CDC202D5123E20F62B6D676AC72CB318";

    /** OPc of the same set. */
    public static final String TEST_OPC = "CD63CB71954A9F4E48A5994E37A02BAF";

    private final Algorithm algorithm;
    private final byte[] k;
    private final byte[] opc;
    private final int resLength;
    private final GbaHash gbaHash;

    public Credentials(Algorithm algorithm, byte[] k, byte[] opc, int resLength, GbaHash gbaHash) {
        this.algorithm = algorithm;
        this.k = k;
        this.opc = opc;
        this.resLength = resLength;
        this.gbaHash = gbaHash;
    }

    /** Runs the algorithm on a RAND. */
    public Aka run(byte[] rand) {
        AkaFunctions functions = algorithm == Algorithm.XOR ? new XorAlgorithm(k, rand) : new Milenage(k, opc, rand);
        return new Aka(functions, resLength, gbaHash);
    }
}
