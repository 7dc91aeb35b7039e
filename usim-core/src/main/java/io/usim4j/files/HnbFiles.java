package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.content.Service;
import io.usim4j.files.network.CsgList;
import io.usim4j.files.network.CsgType;
import io.usim4j.files.network.Ucs2Text;
import java.util.List;

/** The files of DF_HNB (TS 31.102 4.4.6). */
public final class HnbFiles {
    static final Directory DF = Directory.HNB;

    /** Allowed CSG Lists. */
    public static final RecordEf<List<CsgList>> ACSGL = DF.ef("ACSGL", 0x4F81, "Allowed CSG Lists", YES)
            .sfi(0x01)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(() -> CsgList.RECORD);
    /** CSG Type. */
    public static final RecordEf<CsgType> CSGT = DF.ef("CSGT", 0x4F82, "CSG Type", YES)
            .sfi(0x02)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(() -> CsgType.CODING);
    /** Home NodeB Name. */
    public static final RecordEf<Ucs2Text> HNBN = DF.ef("HNBN", 0x4F83, "Home NodeB Name", YES)
            .sfi(0x03)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(() -> Ucs2Text.HNB_NAME);
    /** Operator CSG Lists. */
    public static final RecordEf<List<CsgList>> OCSGL = DF.ef("OCSGL", 0x4F84, "Operator CSG Lists", YES)
            .sfi(0x04)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(() -> CsgList.RECORD);
    /** Operator CSG Type. */
    public static final RecordEf<CsgType> OCSGT = DF.ef("OCSGT", 0x4F85, "Operator CSG Type", YES)
            .sfi(0x05)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(() -> CsgType.CODING);
    /** Operator Home NodeB Name. */
    public static final RecordEf<Ucs2Text> OHNBN = DF.ef("OHNBN", 0x4F86, "Operator Home NodeB Name", YES)
            .sfi(0x06)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(() -> Ucs2Text.HNB_NAME);

    private HnbFiles() {}
}
