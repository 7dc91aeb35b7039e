package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.NOT_STATED;

import io.usim4j.files.fiveg.SuciCalculationInfo;

/** The files of DF_SAIP, which TS 31.102 4.3 reserves for the profiles of the Trusted Connectivity Alliance. */
public final class SaipFiles {
    static final Directory DF = Directory.SAIP;

    /** What the card itself uses to calculate the SUCI. Its coding is known from pySim and from cards. */
    public static final TransparentEf<SuciCalculationInfo> SUCI_CALC_INFO_USIM = DF.ef(
                    "SUCI_Calc_Info_USIM", 0x4F01, "SUCI Calculation Information for the USIM", NOT_STATED)
            .optional()
            .closed()
            .transparent(() -> SuciCalculationInfo.CODING);

    private SaipFiles() {}
}
