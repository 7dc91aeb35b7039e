package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.content.Service;
import io.usim4j.files.services.McsConfiguration;
import io.usim4j.files.services.McsServiceTable;

/** The files of DF_MCS (TS 31.102 4.6.4). */
public final class McsFiles {
    static final Directory DF = Directory.MCS;

    /** MCS Service Table. */
    public static final TransparentEf<McsServiceTable> MST = DF.ef("MST", 0x4F01, "MCS Service Table", YES)
            .sfi(0x01)
            .with(Service.MISSION_CRITICAL)
            .transparent(() -> McsServiceTable.CODING);
    /** MCS configuration data. */
    public static final BerTlvEf<McsConfiguration> MCS_CONFIG = DF.ef(
                    "MCS_CONFIG", 0x4F02, "MCS configuration data", YES)
            .sfi(0x02)
            .with(Service.MISSION_CRITICAL)
            .optional()
            .berTlv(() -> McsConfiguration.CODING);

    private McsFiles() {}
}
