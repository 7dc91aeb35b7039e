package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.NO;

import io.usim4j.files.network.GsmCipheringKey;

/** The files of DF_GSM that mirror a USIM's keys for a 2G terminal (TS 51.011 10.3). */
public final class GsmFiles {
    static final Directory DF = Directory.GSM;

    /** Ciphering key Kc (SIM). */
    public static final TransparentEf<GsmCipheringKey> KC =
            DF.ef("Kc", 0x6F20, "Ciphering key Kc (SIM)", NO).keys().transparent(() -> GsmCipheringKey.CODING);
    /** GPRS Ciphering key KcGPRS (SIM). */
    public static final TransparentEf<GsmCipheringKey> KC_GPRS = DF.ef(
                    "KcGPRS", 0x6F52, "GPRS Ciphering key KcGPRS (SIM)", NO)
            .keys()
            .transparent(() -> GsmCipheringKey.CODING);

    private GsmFiles() {}
}
