package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_5G_ProSe (TS 31.102 4.4.13). */
public final class FiveGProseFiles {
    static final Directory DF = Directory.FIVE_G_PROSE;

    /** 5G ProSe Service Table. */
    public static final TransparentEf<Bytes> ST = DF.ef("5G_PROSE_ST", 0x4F01, "5G ProSe Service Table", YES)
            .with(Service.PROSE_5G)
            .transparent(BYTES);
    /** 5G ProSe configuration data for direct discovery. */
    public static final TransparentEf<Bytes> DD = DF.ef(
                    "5G_PROSE_DD", 0x4F02, "5G ProSe configuration data for direct discovery", YES)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(BYTES);
    /** 5G ProSe configuration data for direct communication. */
    public static final TransparentEf<Bytes> DC = DF.ef(
                    "5G_PROSE_DC", 0x4F03, "5G ProSe configuration data for direct communication", YES)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(BYTES);
    /** 5G ProSe configuration data for UE-to-network relay UE. */
    public static final TransparentEf<Bytes> U2NRU = DF.ef(
                    "5G_PROSE_U2NRU", 0x4F04, "5G ProSe configuration data for UE-to-network relay UE", YES)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(BYTES);
    /** 5G ProSe configuration data for remote UE. */
    public static final TransparentEf<Bytes> RU = DF.ef(
                    "5G_PROSE_RU", 0x4F05, "5G ProSe configuration data for remote UE", YES)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(BYTES);
    /** 5G ProSe configuration data for usage reporting. */
    public static final TransparentEf<Bytes> UIR = DF.ef(
                    "5G_PROSE_UIR", 0x4F06, "5G ProSe configuration data for usage reporting", YES)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(BYTES);

    private FiveGProseFiles() {}
}
