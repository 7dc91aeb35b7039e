package io.usim4j.testkit;

import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.Aka;

/** An authentication vector: the challenge for a card, and what the card should make of it. */
public final class Challenge {
    private final byte[] rand;
    private final byte[] autn;
    private final long sqn;
    private final byte[] res;
    private final byte[] ck;
    private final byte[] ik;
    private final byte[] sres;
    private final byte[] kc;

    Challenge(Aka aka, byte[] rand, long sqn, byte[] amf, boolean gbaU) {
        this.rand = rand;
        this.autn = aka.autn(sqn, amf, gbaU);
        this.sqn = sqn;
        this.res = aka.res(gbaU);
        this.ck = aka.ck();
        this.ik = aka.ik();
        this.sres = aka.sres();
        this.kc = aka.kc();
    }

    /** RAND. */
    public byte[] rand() {
        return rand.clone();
    }

    /** AUTN; in a GBA_U challenge, AUTN*. */
    public byte[] autn() {
        return autn.clone();
    }

    /** The sequence number inside AUTN. */
    public long sqn() {
        return sqn;
    }

    /** The RES that the card returns; for a GBA_U challenge, with its last bit flipped as the card flips it. */
    public byte[] res() {
        return res.clone();
    }

    /** The cipher key. */
    public byte[] ck() {
        return ck.clone();
    }

    /** The integrity key. */
    public byte[] ik() {
        return ik.clone();
    }

    /** The card's answer to RAND in the GSM context. */
    public byte[] sres() {
        return sres.clone();
    }

    /** The GSM cipher key. */
    public byte[] kc() {
        return kc.clone();
    }

    @Override
    public String toString() {
        return "Challenge[RAND " + Bytes.hex(rand) + ", AUTN " + Bytes.hex(autn) + "]";
    }
}
