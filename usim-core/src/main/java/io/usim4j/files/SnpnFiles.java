package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_SNPN (TS 31.102 4.4.12). */
public final class SnpnFiles {
    static final Directory DF = Directory.SNPN;

    /** Public Warning System in SNPNs. */
    public static final TransparentEf<Bytes> PWS_SNPN = DF.ef("PWS_SNPN", 0x4F01, "Public Warning System in SNPNs", YES)
            .with(Service.PWS_IN_SNPN)
            .transparent(BYTES);
    /** Network Identifier for SNPN. */
    public static final RecordEf<Bytes> NID = DF.ef("NID", 0x4F02, "Network Identifier for SNPN", CAUTION)
            .with(Service.SNPN_NID)
            .linear(BYTES);

    private SnpnFiles() {}
}
