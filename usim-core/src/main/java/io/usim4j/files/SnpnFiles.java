package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.content.Service;
import io.usim4j.files.services.NetworkIdentifier;
import io.usim4j.files.services.WarningConfiguration;

/** The files of DF_SNPN (TS 31.102 4.4.12). */
public final class SnpnFiles {
    static final Directory DF = Directory.SNPN;

    /** Public Warning System in SNPNs. */
    public static final TransparentEf<WarningConfiguration> PWS_SNPN = DF.ef(
                    "PWS_SNPN", 0x4F01, "Public Warning System in SNPNs", YES)
            .sfi(0x01)
            .with(Service.PWS_IN_SNPN)
            .transparent(() -> WarningConfiguration.CODING);
    /** Network Identifier for SNPN. */
    public static final RecordEf<NetworkIdentifier> NID = DF.ef("NID", 0x4F02, "Network Identifier for SNPN", CAUTION)
            .sfi(0x02)
            .with(Service.SNPN_NID)
            .linear(() -> NetworkIdentifier.CODING);

    private SnpnFiles() {}
}
