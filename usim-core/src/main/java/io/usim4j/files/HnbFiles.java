package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_HNB (TS 31.102 4.4.6). */
public final class HnbFiles {
    static final Directory DF = Directory.HNB;

    /** Allowed CSG Lists. */
    public static final RecordEf<Bytes> ACSGL = DF.ef("ACSGL", 0x4F81, "Allowed CSG Lists", YES)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(BYTES);
    /** CSG Type. */
    public static final RecordEf<Bytes> CSGT = DF.ef("CSGT", 0x4F82, "CSG Type", YES)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(BYTES);
    /** Home NodeB Name. */
    public static final RecordEf<Bytes> HNBN = DF.ef("HNBN", 0x4F83, "Home NodeB Name", YES)
            .with(Service.ALLOWED_CSG_LISTS)
            .linear(BYTES);
    /** Operator CSG Lists. */
    public static final RecordEf<Bytes> OCSGL = DF.ef("OCSGL", 0x4F84, "Operator CSG Lists", YES)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(BYTES);
    /** Operator CSG Type. */
    public static final RecordEf<Bytes> OCSGT = DF.ef("OCSGT", 0x4F85, "Operator CSG Type", YES)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(BYTES);
    /** Operator Home NodeB Name. */
    public static final RecordEf<Bytes> OHNBN = DF.ef("OHNBN", 0x4F86, "Operator Home NodeB Name", YES)
            .with(Service.OPERATOR_CSG_LISTS)
            .linear(BYTES);

    private HnbFiles() {}
}
