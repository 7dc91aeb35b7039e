package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_ACDC (TS 31.102 4.4.9). */
public final class AcdcFiles {
    static final Directory DF = Directory.ACDC;

    /** ACDC List. */
    public static final TransparentEf<Bytes> ACDC_LIST =
            DF.ef("ACDC_LIST", 0x4F01, "ACDC List", YES).with(Service.ACDC).transparent(BYTES);
    /** ACDC OS configuration. */
    public static final TransparentTemplate<Bytes> ACDC_OS_CONFIG = DF.efs(
                    "ACDC_OS_CONFIG", "ACDC OS configuration", YES)
            .with(Service.ACDC)
            .transparentTemplate(BYTES);

    private AcdcFiles() {}
}
