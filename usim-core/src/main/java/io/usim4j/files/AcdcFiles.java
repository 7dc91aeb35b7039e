package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.files.content.Service;
import io.usim4j.files.services.AcdcApplication;
import io.usim4j.files.services.AcdcSystem;
import java.util.List;

/** The files of DF_ACDC (TS 31.102 4.4.9). */
public final class AcdcFiles {
    static final Directory DF = Directory.ACDC;

    /** ACDC List. */
    public static final TransparentEf<List<AcdcSystem>> ACDC_LIST = DF.ef("ACDC_LIST", 0x4F01, "ACDC List", YES)
            .sfi(0x01)
            .with(Service.ACDC)
            .transparent(() -> objects(tlv(0xA0, AcdcSystem.CODING)));
    /** ACDC OS configuration. */
    public static final TransparentTemplate<List<AcdcApplication>> ACDC_OS_CONFIG = DF.efs(
                    "ACDC_OS_CONFIG", "ACDC OS configuration", YES)
            .with(Service.ACDC)
            .transparentTemplate(() -> objects(tlv(0xA0, AcdcApplication.CODING)));

    private AcdcFiles() {}
}
