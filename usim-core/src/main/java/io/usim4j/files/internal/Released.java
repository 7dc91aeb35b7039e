package io.usim4j.files.internal;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Codings;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.AlertingCategory;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.ExtensionRecord;
import io.usim4j.files.content.GroupCiphering;
import io.usim4j.files.content.GroupFlags;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.LsaAccess;
import io.usim4j.files.content.LsaDescriptorRecord;
import io.usim4j.files.content.LsaRecord;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.OperatorPlmnEntry;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnNetworkName;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceKeyList;
import io.usim4j.files.content.ServiceProviderName;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.content.SmsParameters;
import io.usim4j.files.content.UserKeyEntry;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The codings that are still written as codecs. */
public final class Released {
    /** A coding. */
    public static final Coding<Set<Integer>> ACCESS_CLASSES = of(new AccessClassesCodec());
    /** A coding. */
    public static final Coding<AdministrativeData> ADMINISTRATIVE_DATA = of(new AdministrativeDataCodec());
    /** A coding. */
    public static final Coding<AlertingCategory> ALERTING_CATEGORY = of(new AlertingCategoryCodec());
    /** A coding. */
    public static final Coding<ApplicationEntry> APPLICATION_ENTRY = of(new ApplicationEntryCodec());
    /** A coding. */
    public static final Coding<BootstrappingParameters> BOOTSTRAPPING = of(new BootstrappingCodec());
    /** A coding. */
    public static final Coding<DiallingRecord> DIALLING = of(new DiallingCodec());
    /** A coding. */
    public static final Coding<EmergencyCallCode> EMERGENCY_CALL_CODE = of(new EmergencyCallCodeCodec());
    /** A coding. */
    public static final Coding<ServiceTable<EstService>> ENABLED_SERVICES =
            of(new ServiceTableCodec<>(EstService.class));
    /** A coding. */
    public static final Coding<EpsLocationInformation> EPS_LOCATION = of(new LocationCodecs.Eps());
    /** A coding. */
    public static final Coding<ExtensionRecord> EXTENSION = of(new ExtensionCodec());
    /** A coding. */
    public static final Coding<List<GroupCiphering>> GROUP_CIPHERING = of(new VoiceGroupCodecs.Ciphering());
    /** A coding. */
    public static final Coding<GroupFlags> GROUP_FLAGS = of(new VoiceGroupCodecs.Flags());
    /** A coding. */
    public static final Coding<Bytes> GROUP_IDENTIFIER = of(new GroupIdentifierCodec());
    /** A coding. */
    public static final Coding<Map<Integer, String>> GROUP_LIST = of(new VoiceGroupCodecs.Groups());
    /** A coding. */
    public static final Coding<Iccid> ICCID = of(new IccidCodec());
    /** A coding. */
    public static final Coding<Imsi> IMSI = of(new ImsiCodec());
    /** A coding. */
    public static final Coding<ServiceTable<IsimService>> ISIM_SERVICES =
            of(new ServiceTableCodec<>(IsimService.class));
    /** A coding. */
    public static final Coding<List<String>> LANGUAGES = of(new LanguagesCodec());
    /** A coding. */
    public static final Coding<LocationInformation> LOCATION = of(new LocationCodecs.CircuitSwitched());
    /** A coding. */
    public static final Coding<LsaRecord> LSA = of(new SolsaCodecs.Area());
    /** A coding. */
    public static final Coding<LsaAccess> LSA_ACCESS = of(new SolsaCodecs.Indicator());
    /** A coding. */
    public static final Coding<LsaDescriptorRecord> LSA_DESCRIPTORS = of(new SolsaCodecs.Descriptors());
    /** A coding. */
    public static final Coding<NafKeyEntry> NAF_KEY = of(new NafKeyCodec());
    /** A coding. */
    public static final Coding<String> NAME = of(new NameCodec());
    /** A coding. */
    public static final Coding<PlmnNetworkName> NETWORK_NAME = of(new NetworkNameCodec());
    /** A coding. */
    public static final Coding<OperatorPlmnEntry> OPERATOR_PLMN = of(new PlmnCodecs.Operator());
    /** A coding. */
    public static final Coding<PacketLocationInformation> PACKET_LOCATION = of(new LocationCodecs.PacketSwitched());
    /** A coding. */
    /** A coding. */
    public static final Coding<List<Plmn>> PLMNS = of(new PlmnCodecs.Plain());
    /** A coding. */
    public static final Coding<List<PlmnWithAccess>> PLMNS_WITH_ACCESS = of(new PlmnCodecs.WithAccess());
    /** A coding. */
    public static final Coding<ServiceProviderName> PROVIDER_NAME = of(new ProviderNameCodec());
    /** A coding. */
    public static final Coding<List<Plmn>> PROVIDER_PLMNS = of(new PlmnCodecs.Provider());
    /** A coding. */
    public static final Coding<Integer> SEARCH_PERIOD = of(new SearchPeriodCodec());
    /** A coding. */
    public static final Coding<ServiceKeyList> SERVICE_KEYS = of(new MbmsCodecs.ServiceKeys());
    /** A coding. */
    public static final Coding<SmsParameters> SMS_PARAMETERS = of(new SmsParametersCodec());
    /** A coding. */
    public static final Coding<UserKeyEntry> USER_KEY = of(new MbmsCodecs.UserKey());
    /** A coding. */
    public static final Coding<ServiceTable<Service>> USIM_SERVICES = of(new ServiceTableCodec<>(Service.class));

    private Released() {}

    private static <T> Coding<T> of(Codec<T> codec) {
        return Codings.bytes()
                .map(bytes -> codec.decode(new ByteReader("content", bytes)), codec::encode)
                .blankWhen(codec::isBlank)
                .sizedBy(codec::encode);
    }
}
