package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;

import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.Service;

/** The files of DF_SoLSA (TS 31.102 4.4.1). */
public final class SolsaFiles {
    static final Directory DF = Directory.SOLSA;

    /** The same as {@link UsimFiles#SAI}. */
    public static final TransparentEf<LsaAccess> SAI = UsimFiles.SAI;
    /** The same as {@link UsimFiles#SLL}. */
    public static final RecordEf<LsaRecord> SLL = UsimFiles.SLL;
    /** LSA descriptor file. */
    public static final RecordTemplate<LsaDescriptorRecord> LSAD = DF.efs("LSAD", "LSA descriptor file", CAUTION)
            .with(Service.SOLSA)
            .linearTemplate(() -> LsaDescriptorRecord.CODING);

    private SolsaFiles() {}
}
