package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;
import static io.usim4j.files.coding.Layouts.objects;
import static io.usim4j.files.coding.Layouts.tlv;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.HostAddress;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.SharedCodings;
import io.usim4j.files.sidelink.CommunicationNetwork;
import io.usim4j.files.sidelink.CommunicationRadio;
import io.usim4j.files.sidelink.DiscoveryNetwork;
import io.usim4j.files.sidelink.DiscoveryRadio;
import io.usim4j.files.sidelink.GroupCounter;
import io.usim4j.files.sidelink.GroupMemberDiscovery;
import io.usim4j.files.sidelink.GroupPolicy;
import io.usim4j.files.sidelink.ProseService;
import io.usim4j.files.sidelink.RelayDiscovery;
import io.usim4j.files.sidelink.RelayNetwork;
import io.usim4j.files.sidelink.UsageReporting;
import java.util.List;

/** The files of DF_ProSe (TS 31.102 4.4.8). */
public final class ProseFiles {
    static final Directory DF = Directory.PROSE;

    /** ProSe Monitoring Parameters. */
    public static final RecordEf<DiscoveryNetwork> MON = DF.ef("PROSE_MON", 0x4F01, "ProSe Monitoring Parameters", YES)
            .sfi(0x01)
            .with(Service.PROSE)
            .optional()
            .linear(() -> DiscoveryNetwork.CODING);
    /** ProSe Announcing Parameters. */
    public static final RecordEf<DiscoveryNetwork> ANN = DF.ef("PROSE_ANN", 0x4F02, "ProSe Announcing Parameters", YES)
            .sfi(0x02)
            .with(Service.PROSE)
            .optional()
            .linear(() -> DiscoveryNetwork.CODING);
    /** HPLMN ProSe Function. */
    public static final RecordEf<HostAddress> FUNC = DF.ef("PROSEFUNC", 0x4F03, "HPLMN ProSe Function", YES)
            .sfi(0x03)
            .with(Service.PROSE)
            .optional()
            .linear(() -> SharedCodings.object(HostAddress.CODING));
    /** ProSe Direct Communication Radio Parameters. */
    public static final TransparentEf<CommunicationRadio> RADIO_COM = DF.ef(
                    "PROSE_RADIO_COM", 0x4F04, "ProSe Direct Communication Radio Parameters", YES)
            .sfi(0x04)
            .with(Service.PROSE)
            .optional()
            .transparent(() -> CommunicationRadio.CODING);
    /** ProSe Direct Discovery Monitoring Radio Parameters. */
    public static final TransparentEf<DiscoveryRadio> RADIO_MON = DF.ef(
                    "PROSE_RADIO_MON", 0x4F05, "ProSe Direct Discovery Monitoring Radio Parameters", YES)
            .sfi(0x05)
            .with(Service.PROSE)
            .optional()
            .transparent(() -> DiscoveryRadio.CODING);
    /** ProSe Direct Discovery Announcing Radio Parameters. */
    public static final TransparentEf<DiscoveryRadio> RADIO_ANN = DF.ef(
                    "PROSE_RADIO_ANN", 0x4F06, "ProSe Direct Discovery Announcing Radio Parameters", YES)
            .sfi(0x06)
            .with(Service.PROSE)
            .optional()
            .transparent(() -> DiscoveryRadio.CODING);
    /** ProSe Policy Parameters. */
    public static final RecordEf<GroupPolicy> POLICY = DF.ef("PROSE_POLICY", 0x4F07, "ProSe Policy Parameters", YES)
            .sfi(0x07)
            .with(Service.PROSE)
            .optional()
            .keys()
            .linear(() -> GroupPolicy.CODING);
    /** ProSe PLMN Parameters. */
    public static final RecordEf<CommunicationNetwork> PLMN = DF.ef(
                    "PROSE_PLMN", 0x4F08, "ProSe PLMN Parameters", NOT_STATED)
            .sfi(0x08)
            .with(Service.PROSE)
            .optional()
            .linear(() -> CommunicationNetwork.CODING);
    /** ProSe Group Counter. */
    public static final TransparentEf<List<GroupCounter>> GC = DF.ef("PROSE_GC", 0x4F09, "ProSe Group Counter", NO)
            .sfi(0x09)
            .with(Service.PROSE)
            .optional()
            .transparent(() -> objects(tlv(0x80, GroupCounter.CODING)));
    /** ProSe Service Table. */
    public static final TransparentEf<List<Coded<ProseService>>> PST = DF.ef(
                    "PST", 0x4F10, "ProSe Service Table", CAUTION)
            .sfi(0x10)
            .with(Service.PROSE)
            .transparent(() -> SharedCodings.services(ProseService.class));
    /** ProSe Usage Information Reporting Configuration. */
    public static final TransparentEf<UsageReporting> UIRC = DF.ef(
                    "PROSE_UIRC", 0x4F11, "ProSe Usage Information Reporting Configuration", CAUTION)
            .sfi(0x11)
            .with(Service.PROSE)
            .optional()
            .transparent(() -> UsageReporting.CODING);
    /** ProSe Group Member Discovery Parameters. */
    public static final RecordEf<GroupMemberDiscovery> GM_DISCOVERY = DF.ef(
                    "PROSE_GM_DISCOVERY", 0x4F12, "ProSe Group Member Discovery Parameters", YES)
            .sfi(0x12)
            .with(Service.PROSE)
            .optional()
            .linear(() -> GroupMemberDiscovery.CODING);
    /** ProSe Relay Parameters. */
    public static final RecordEf<RelayNetwork> RELAY = DF.ef("PROSE_RELAY", 0x4F13, "ProSe Relay Parameters", YES)
            .sfi(0x13)
            .with(Service.PROSE)
            .optional()
            .linear(() -> RelayNetwork.CODING);
    /** ProSe Relay Discovery Parameters. */
    public static final TransparentEf<RelayDiscovery> RELAY_DISCOVERY = DF.ef(
                    "PROSE_RELAY_DISCOVERY", 0x4F14, "ProSe Relay Discovery Parameters", YES)
            .sfi(0x14)
            .with(Service.PROSE)
            .optional()
            .keys()
            .transparent(() -> RelayDiscovery.CODING);

    private ProseFiles() {}
}
