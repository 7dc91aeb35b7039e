package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.content.Service;
import io.usim4j.files.sidelink.V2xConfiguration;
import io.usim4j.files.sidelink.V2xPc5Policy;
import io.usim4j.files.sidelink.V2xServiceTable;
import io.usim4j.files.sidelink.V2xUuPolicy;

/** The files of DF_V2X (TS 31.102 4.6.5). */
public final class V2xFiles {
    static final Directory DF = Directory.V2X;

    /** V2X Service Table. */
    public static final TransparentEf<V2xServiceTable> VST = DF.ef("VST", 0x4F01, "V2X Service Table", YES)
            .sfi(0x01)
            .with(Service.V2X)
            .transparent(() -> V2xServiceTable.CODING);
    /** V2X configuration data. */
    public static final BerTlvEf<V2xConfiguration> V2X_CONFIG = DF.ef(
                    "V2X_CONFIG", 0x4F02, "V2X configuration data", YES)
            .sfi(0x02)
            .with(Service.V2X)
            .optional()
            .berTlv(() -> V2xConfiguration.CODING);
    /** V2X data policy over PC5. */
    public static final TransparentEf<V2xPc5Policy> V2XP_PC5 = DF.ef(
                    "V2XP_PC5", 0x4F03, "V2X data policy over PC5", YES)
            .sfi(0x06)
            .with(Service.V2X)
            .optional()
            .transparent(() -> V2xPc5Policy.CODING);
    /** V2X data policy over Uu. */
    public static final TransparentEf<V2xUuPolicy> V2XP_UU = DF.ef("V2XP_Uu", 0x4F04, "V2X data policy over Uu", YES)
            .sfi(0x07)
            .with(Service.V2X)
            .optional()
            .transparent(() -> V2xUuPolicy.CODING);

    private V2xFiles() {}
}
