package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.Service;
import io.usim4j.files.fiveg.AccessIdentities;
import io.usim4j.files.fiveg.CagEntry;
import io.usim4j.files.fiveg.DisasterRoaming;
import io.usim4j.files.fiveg.EdrxParameters;
import io.usim4j.files.fiveg.FiveGAuthenticationKeys;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import io.usim4j.files.fiveg.FiveGSecurityContext;
import io.usim4j.files.fiveg.KausfDerivation;
import io.usim4j.files.fiveg.NswoUsage;
import io.usim4j.files.fiveg.OperatorPlmnEntry5g;
import io.usim4j.files.fiveg.RoutingIndicator;
import io.usim4j.files.fiveg.SteeringRule;
import io.usim4j.files.fiveg.SuciCalculationInfo;
import io.usim4j.files.fiveg.SupiNai;
import io.usim4j.files.fiveg.UrspRules;
import io.usim4j.files.internal.NetworkCodings;
import java.util.List;

/** The files of DF_5GS (TS 31.102 4.4.11). */
public final class FiveGsFiles {
    static final Directory DF = Directory.FIVE_GS;

    /** 5GS 3GPP location information. */
    public static final TransparentEf<FiveGLocationInformation> LOCI_3GPP = DF.ef(
                    "5GS3GPPLOCI", 0x4F01, "5GS 3GPP location information", CAUTION)
            .sfi(0x01)
            .with(Service.MOBILITY_5GS)
            .transparent(() -> FiveGLocationInformation.CODING);
    /** 5GS non-3GPP location information. */
    public static final TransparentEf<FiveGLocationInformation> LOCI_NON_3GPP = DF.ef(
                    "5GSN3GPPLOCI", 0x4F02, "5GS non-3GPP location information", CAUTION)
            .sfi(0x02)
            .with(Service.MOBILITY_5GS)
            .transparent(() -> FiveGLocationInformation.CODING);
    /** 5GS 3GPP Access NAS Security Context. */
    public static final RecordEf<FiveGSecurityContext> NSC_3GPP = DF.ef(
                    "5GS3GPPNSC", 0x4F03, "5GS 3GPP Access NAS Security Context", CAUTION)
            .sfi(0x03)
            .with(Service.MOBILITY_5GS)
            .keys()
            .linear(() -> FiveGSecurityContext.CODING);
    /** 5GS non-3GPP Access NAS Security Context. */
    public static final RecordEf<FiveGSecurityContext> NSC_NON_3GPP = DF.ef(
                    "5GSN3GPPNSC", 0x4F04, "5GS non-3GPP Access NAS Security Context", CAUTION)
            .sfi(0x04)
            .with(Service.MOBILITY_5GS)
            .keys()
            .linear(() -> FiveGSecurityContext.CODING);
    /** 5G authentication keys. */
    public static final TransparentEf<FiveGAuthenticationKeys> AUTH_KEYS = DF.ef(
                    "5GAUTHKEYS", 0x4F05, "5G authentication keys", NO)
            .sfi(0x05)
            .with(Service.SECURITY_5G)
            .keys()
            .transparent(() -> FiveGAuthenticationKeys.CODING);
    /** UAC Access Identities Configuration. */
    public static final TransparentEf<AccessIdentities> UAC_AIC = DF.ef(
                    "UAC_AIC", 0x4F06, "UAC Access Identities Configuration", CAUTION)
            .sfi(0x06)
            .with(Service.UAC_ACCESS_IDENTITIES)
            .transparent(() -> AccessIdentities.CODING);
    /** SUCI Calculation Information. */
    public static final TransparentEf<SuciCalculationInfo> SUCI_CALC_INFO = DF.ef(
                    "SUCI_Calc_Info", 0x4F07, "SUCI Calculation Information", YES)
            .sfi(0x07)
            .with(Service.SUPI_PRIVACY)
            .transparent(() -> SuciCalculationInfo.CODING);
    /** 5GS Operator PLMN List. */
    public static final RecordEf<OperatorPlmnEntry5g> OPL5G = DF.ef(
                    "OPL5G", 0x4F08, "5GS Operator PLMN List", NOT_STATED)
            .sfi(0x08)
            .with(Service.OPERATOR_PLMN_LIST_5GS)
            .linear(() -> OperatorPlmnEntry5g.CODING);
    /** SUPI as Network Access Identifier. */
    public static final TransparentEf<SupiNai> SUPI_NAI = DF.ef(
                    "SUPI_NAI", 0x4F09, "SUPI as Network Access Identifier", CAUTION)
            .sfi(0x09)
            .with(Service.NON_IMSI_SUPI)
            .transparent(() -> SupiNai.CODING);
    /** Routing Indicator. */
    public static final TransparentEf<RoutingIndicator> ROUTING_INDICATOR = DF.ef(
                    "Routing_Indicator", 0x4F0A, "Routing Indicator", YES)
            .sfi(0x0A)
            .with(Service.SUPI_PRIVACY)
            .transparent(() -> RoutingIndicator.CODING);
    /** URSP. */
    public static final BerTlvEf<List<UrspRules>> URSP =
            DF.ef("URSP", 0x4F0B, "URSP", YES).sfi(0x0B).with(Service.URSP).berTlv(() -> UrspRules.LIST);
    /** Trusted non-3GPP Serving network names list. */
    public static final TransparentEf<List<String>> TN3GPPSNN = DF.ef(
                    "TN3GPPSNN", 0x4F0C, "Trusted non-3GPP Serving network names list", YES)
            .sfi(0x0C)
            .with(Service.TRUSTED_NON_3GPP_ACCESS)
            .transparent(() -> NetworkCodings.SERVING_NETWORK_NAMES);
    /** Pre-configured CAG information list. */
    public static final TransparentEf<List<CagEntry>> CAG = DF.ef(
                    "CAG", 0x4F0D, "Pre-configured CAG information list", CAUTION)
            .sfi(0x0D)
            .with(Service.CAG_LIST)
            .transparent(() -> CagEntry.LIST);
    /** Steering Of Roaming - Connected Mode Control Information. */
    public static final TransparentEf<List<SteeringRule>> SOR_CMCI = DF.ef(
                    "SOR-CMCI", 0x4F0E, "Steering Of Roaming - Connected Mode Control Information", YES)
            .sfi(0x0E)
            .with(Service.SOR_CMCI)
            .transparent(() -> SteeringRule.LIST);
    /** Disaster roaming information. */
    public static final TransparentEf<DisasterRoaming> DRI = DF.ef("DRI", 0x4F0F, "Disaster roaming information", YES)
            .sfi(0x0F)
            .with(Service.DISASTER_ROAMING)
            .transparent(() -> DisasterRoaming.CODING);
    /** 5GS eDRX Parameters. */
    public static final TransparentEf<EdrxParameters> EDRX = DF.ef("5GSEDRX", 0x4F10, "5GS eDRX Parameters", YES)
            .sfi(0x10)
            .with(Service.EDRX_PARAMETERS)
            .transparent(() -> EdrxParameters.CODING);
    /** 5G Non-Seamless WLAN Offload configuration. */
    public static final TransparentEf<Coded<NswoUsage>> NSWO_CONF = DF.ef(
                    "5GNSWO_CONF", 0x4F11, "5G Non-Seamless WLAN Offload configuration", YES)
            .sfi(0x11)
            .with(Service.NSWO)
            .transparent(() -> Codings.coded(NswoUsage.class).ignoringRest());
    /** Multiplier Coefficient for Higher Priority PLMN search. */
    public static final TransparentEf<Integer> MCHPPLMN = DF.ef(
                    "MCHPPLMN", 0x4F15, "Multiplier Coefficient for Higher Priority PLMN search", YES)
            .sfi(0x15)
            .with(Service.SATELLITE_SEARCH_MULTIPLIER)
            .transparent(() -> NetworkCodings.MULTIPLIER);
    /** KAUSF derivation configuration. */
    public static final TransparentEf<KausfDerivation> KAUSF_DERIVATION = DF.ef(
                    "KAUSF_DERIVATION", 0x4F16, "KAUSF derivation configuration", CAUTION)
            .sfi(0x16)
            .with(Service.KAUSF_DERIVATION)
            .transparent(() -> KausfDerivation.CODING);

    private FiveGsFiles() {}
}
