package io.usim4j.files.internal;

import io.usim4j.files.content.EstService;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.Service;

/** The codings of the catalogue. Each makes its codec on first use, so that declaring a file loads no class. */
public enum Coding {
    ACCESS_CLASSES,
    ADMINISTRATIVE_DATA,
    ALERTING_CATEGORY,
    APPLICATION_ENTRY,
    BOOTSTRAPPING,
    BYTES,
    DIALLING,
    EMERGENCY_CALL_CODE,
    ENABLED_SERVICES,
    EPS_LOCATION,
    EXTENSION,
    GROUP_CIPHERING,
    GROUP_FLAGS,
    GROUP_IDENTIFIER,
    GROUP_LIST,
    ICCID,
    IMSI,
    ISIM_SERVICES,
    LANGUAGES,
    LOCATION,
    LSA,
    LSA_ACCESS,
    LSA_DESCRIPTORS,
    NAF_KEY,
    NAME,
    NETWORK_NAME,
    OPERATOR_PLMN,
    PACKET_LOCATION,
    PCSCF,
    PHONE_BOOK_REFERENCE,
    PLMNS,
    PLMNS_WITH_ACCESS,
    PROVIDER_NAME,
    PROVIDER_PLMNS,
    SEARCH_PERIOD,
    SERVICE_KEYS,
    SMS_PARAMETERS,
    USER_KEY,
    USIM_SERVICES;

    /** The codec. Codecs have no state, so a new one costs next to nothing. */
    public Codec<?> codec() {
        return switch (this) {
            case ACCESS_CLASSES -> new AccessClassesCodec();
            case ADMINISTRATIVE_DATA -> new AdministrativeDataCodec();
            case ALERTING_CATEGORY -> new AlertingCategoryCodec();
            case APPLICATION_ENTRY -> new ApplicationEntryCodec();
            case BOOTSTRAPPING -> new BootstrappingCodec();
            case BYTES -> new BytesCodec();
            case DIALLING -> new DiallingCodec();
            case EMERGENCY_CALL_CODE -> new EmergencyCallCodeCodec();
            case ENABLED_SERVICES -> new ServiceTableCodec<>(EstService.class);
            case EPS_LOCATION -> new LocationCodecs.Eps();
            case EXTENSION -> new ExtensionCodec();
            case GROUP_CIPHERING -> new VoiceGroupCodecs.Ciphering();
            case GROUP_FLAGS -> new VoiceGroupCodecs.Flags();
            case GROUP_IDENTIFIER -> new GroupIdentifierCodec();
            case GROUP_LIST -> new VoiceGroupCodecs.Groups();
            case ICCID -> new IccidCodec();
            case IMSI -> new ImsiCodec();
            case ISIM_SERVICES -> new ServiceTableCodec<>(IsimService.class);
            case LANGUAGES -> new LanguagesCodec();
            case LOCATION -> new LocationCodecs.CircuitSwitched();
            case LSA -> new SolsaCodecs.Area();
            case LSA_ACCESS -> new SolsaCodecs.Indicator();
            case LSA_DESCRIPTORS -> new SolsaCodecs.Descriptors();
            case NAF_KEY -> new NafKeyCodec();
            case NAME -> new NameCodec();
            case NETWORK_NAME -> new NetworkNameCodec();
            case OPERATOR_PLMN -> new PlmnCodecs.Operator();
            case PACKET_LOCATION -> new LocationCodecs.PacketSwitched();
            case PCSCF -> new PcscfCodec();
            case PHONE_BOOK_REFERENCE -> new PhoneBookReferenceCodec();
            case PLMNS -> new PlmnCodecs.Plain();
            case PLMNS_WITH_ACCESS -> new PlmnCodecs.WithAccess();
            case PROVIDER_NAME -> new ProviderNameCodec();
            case PROVIDER_PLMNS -> new PlmnCodecs.Provider();
            case SEARCH_PERIOD -> new SearchPeriodCodec();
            case SERVICE_KEYS -> new MbmsCodecs.ServiceKeys();
            case SMS_PARAMETERS -> new SmsParametersCodec();
            case USER_KEY -> new MbmsCodecs.UserKey();
            case USIM_SERVICES -> new ServiceTableCodec<>(Service.class);
        };
    }
}
