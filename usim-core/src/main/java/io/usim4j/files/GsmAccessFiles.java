package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;

import io.usim4j.files.content.Service;
import io.usim4j.files.network.CpbcchCarrier;
import io.usim4j.files.network.GsmCipheringKey;
import io.usim4j.files.network.InvestigationScan;
import java.util.List;

/** The files of DF_GSM-ACCESS (TS 31.102 4.4.3). */
public final class GsmAccessFiles {
    static final Directory DF = Directory.GSM_ACCESS;

    /** GSM Ciphering key Kc. */
    public static final TransparentEf<GsmCipheringKey> KC = DF.ef("Kc", 0x4F20, "GSM Ciphering key Kc", NO)
            .sfi(0x01)
            .with(Service.GSM_ACCESS)
            .keys()
            .transparent(() -> GsmCipheringKey.CODING);
    /** GPRS Ciphering key KcGPRS. */
    public static final TransparentEf<GsmCipheringKey> KC_GPRS = DF.ef(
                    "KcGPRS", 0x4F52, "GPRS Ciphering key KcGPRS", NO)
            .sfi(0x02)
            .with(Service.GSM_ACCESS)
            .keys()
            .transparent(() -> GsmCipheringKey.CODING);
    /** CPBCCH Information. */
    public static final TransparentEf<List<CpbcchCarrier>> CPBCCH = DF.ef("CPBCCH", 0x4F63, "CPBCCH Information", NO)
            .with(Service.CPBCCH_INFORMATION)
            .transparent(() -> CpbcchCarrier.LIST);
    /** Investigation Scan. */
    public static final TransparentEf<InvestigationScan> INV_SCAN = DF.ef(
                    "InvScan", 0x4F64, "Investigation Scan", CAUTION)
            .with(Service.INVESTIGATION_SCAN)
            .transparent(() -> InvestigationScan.CODING);

    private GsmAccessFiles() {}
}
