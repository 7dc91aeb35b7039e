package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_V2X (TS 31.102 4.6.5). */
public final class V2xFiles {
    static final Directory DF = Directory.V2X;

    /** V2X Service Table. */
    public static final TransparentEf<Bytes> VST =
            DF.ef("VST", 0x4F01, "V2X Service Table", YES).with(Service.V2X).transparent(BYTES);
    /** V2X configuration data. */
    public static final BerTlvEf<Bytes> V2X_CONFIG = DF.ef("V2X_CONFIG", 0x4F02, "V2X configuration data", YES)
            .with(Service.V2X)
            .optional()
            .berTlv(BYTES);
    /** V2X data policy over PC5. */
    public static final TransparentEf<Bytes> V2XP_PC5 = DF.ef("V2XP_PC5", 0x4F03, "V2X data policy over PC5", YES)
            .with(Service.V2X)
            .optional()
            .transparent(BYTES);
    /** V2X data policy over Uu. */
    public static final TransparentEf<Bytes> V2XP_UU = DF.ef("V2XP_Uu", 0x4F04, "V2X data policy over Uu", YES)
            .with(Service.V2X)
            .optional()
            .transparent(BYTES);

    private V2xFiles() {}
}
