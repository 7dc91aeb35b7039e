package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;

import io.usim4j.files.access.AccessRule;
import io.usim4j.files.card.PowerConsumption;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.Iccid;
import java.util.List;

/** The files of the MF (TS 102 221 clause 13). */
public final class MfFiles {
    static final Directory DF = Directory.MF;

    /** The same as {@link UsimFiles#DIR}. */
    public static final RecordEf<ApplicationEntry> DIR = UsimFiles.DIR;
    /** The same as {@link UsimFiles#ICCID}. */
    public static final TransparentEf<Iccid> ICCID = UsimFiles.ICCID;
    /** The same as {@link UsimFiles#PL}. */
    public static final TransparentEf<List<String>> PL = UsimFiles.PL;
    /** Access Rule Reference. */
    public static final RecordEf<List<AccessRule>> ARR =
            DF.ef("ARR", 0x2F06, "Access Rule Reference", CAUTION).sfi(0x06).linear(() -> AccessRule.LIST);
    /** UICC Maximum Power Consumption. */
    public static final TransparentEf<PowerConsumption> UMPC = DF.ef(
                    "UMPC", 0x2F08, "UICC Maximum Power Consumption", NO)
            .sfi(0x08)
            .optional()
            .transparent(() -> PowerConsumption.CODING);

    private MfFiles() {}
}
