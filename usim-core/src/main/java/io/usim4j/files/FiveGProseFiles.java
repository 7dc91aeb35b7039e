package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.sidelink.DirectCommunicationPolicy;
import io.usim4j.files.sidelink.DirectDiscoveryPolicy;
import io.usim4j.files.sidelink.FiveGProseService;
import io.usim4j.files.sidelink.RelayUePolicy;
import io.usim4j.files.sidelink.RemoteUePolicy;
import io.usim4j.files.sidelink.UsageReportingPolicy;
import java.util.List;

/** The files of DF_5G_ProSe (TS 31.102 4.4.13). */
public final class FiveGProseFiles {
    static final Directory DF = Directory.FIVE_G_PROSE;

    /** 5G ProSe Service Table. */
    public static final TransparentEf<List<Coded<FiveGProseService>>> ST = DF.ef(
                    "5G_PROSE_ST", 0x4F01, "5G ProSe Service Table", YES)
            .sfi(0x01)
            .with(Service.PROSE_5G)
            .transparent(() -> SharedCodings.services(FiveGProseService.class));
    /** 5G ProSe configuration data for direct discovery. */
    public static final TransparentEf<DirectDiscoveryPolicy> DD = DF.ef(
                    "5G_PROSE_DD", 0x4F02, "5G ProSe configuration data for direct discovery", YES)
            .sfi(0x02)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(() -> DirectDiscoveryPolicy.CODING);
    /** 5G ProSe configuration data for direct communication. */
    public static final TransparentEf<DirectCommunicationPolicy> DC = DF.ef(
                    "5G_PROSE_DC", 0x4F03, "5G ProSe configuration data for direct communication", YES)
            .sfi(0x03)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(() -> DirectCommunicationPolicy.CODING);
    /** 5G ProSe configuration data for UE-to-network relay UE. */
    public static final TransparentEf<RelayUePolicy> U2NRU = DF.ef(
                    "5G_PROSE_U2NRU", 0x4F04, "5G ProSe configuration data for UE-to-network relay UE", YES)
            .sfi(0x04)
            .with(Service.PROSE_5G)
            .optional()
            .keys()
            .transparent(() -> RelayUePolicy.CODING);
    /** 5G ProSe configuration data for remote UE. */
    public static final TransparentEf<RemoteUePolicy> RU = DF.ef(
                    "5G_PROSE_RU", 0x4F05, "5G ProSe configuration data for remote UE", YES)
            .sfi(0x05)
            .with(Service.PROSE_5G)
            .optional()
            .keys()
            .transparent(() -> RemoteUePolicy.CODING);
    /** 5G ProSe configuration data for usage reporting. */
    public static final TransparentEf<UsageReportingPolicy> UIR = DF.ef(
                    "5G_PROSE_UIR", 0x4F06, "5G ProSe configuration data for usage reporting", YES)
            .sfi(0x06)
            .with(Service.PROSE_5G)
            .optional()
            .transparent(() -> UsageReportingPolicy.CODING);

    private FiveGProseFiles() {}
}
