package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_MCS (TS 31.102 4.6.4). */
public final class McsFiles {
    static final Directory DF = Directory.MCS;

    /** MCS Service Table. */
    public static final TransparentEf<Bytes> MST = DF.ef("MST", 0x4F01, "MCS Service Table", YES)
            .with(Service.MISSION_CRITICAL)
            .transparent(BYTES);
    /** MCS configuration data. */
    public static final BerTlvEf<Bytes> MCS_CONFIG = DF.ef("MCS_CONFIG", 0x4F02, "MCS configuration data", YES)
            .with(Service.MISSION_CRITICAL)
            .optional()
            .berTlv(BYTES);

    private McsFiles() {}
}
