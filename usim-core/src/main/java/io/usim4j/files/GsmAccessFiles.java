package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_GSM-ACCESS (TS 31.102 4.4.3). */
public final class GsmAccessFiles {
    static final Directory DF = Directory.GSM_ACCESS;

    /** GSM Ciphering key Kc. */
    public static final TransparentEf<Bytes> KC = DF.ef("Kc", 0x4F20, "GSM Ciphering key Kc", NO)
            .with(Service.GSM_ACCESS)
            .keys()
            .transparent(BYTES);
    /** GPRS Ciphering key KcGPRS. */
    public static final TransparentEf<Bytes> KC_GPRS = DF.ef("KcGPRS", 0x4F52, "GPRS Ciphering key KcGPRS", NO)
            .with(Service.GSM_ACCESS)
            .keys()
            .transparent(BYTES);
    /** CPBCCH Information. */
    public static final TransparentEf<Bytes> CPBCCH = DF.ef("CPBCCH", 0x4F63, "CPBCCH Information", NO)
            .with(Service.CPBCCH_INFORMATION)
            .transparent(BYTES);
    /** Investigation Scan. */
    public static final TransparentEf<Bytes> INV_SCAN = DF.ef("InvScan", 0x4F64, "Investigation Scan", CAUTION)
            .with(Service.INVESTIGATION_SCAN)
            .transparent(BYTES);

    private GsmAccessFiles() {}
}
