package io.usim4j.files.content;

/** The services of EF_IST (TS 31.103). Later releases may add values. */
public enum IsimService implements CardService {
    PCSCF_ADDRESS(1, "P-CSCF address"),
    GBA(2, "Generic Bootstrapping Architecture (GBA)"),
    HTTP_DIGEST(3, "HTTP Digest"),
    LOCAL_KEY_ESTABLISHMENT(4, "GBA-based Local Key Establishment Mechanism"),
    PCSCF_DISCOVERY(5, "P-CSCF discovery for IMS local break out"),
    SMS_STORAGE(6, "Short Message Storage (SMS)"),
    SMS_STATUS_REPORTS(7, "Short Message Status Reports (SMSR)"),
    SM_OVER_IP(8, "Support for SM-over-IP"),
    IMS_COMMUNICATION_CONTROL(9, "Communication Control for IMS by ISIM"),
    UICC_ACCESS_TO_IMS(10, "Support of UICC access to IMS"),
    URI_SUPPORT(11, "URI support by UICC"),
    MEDIA_TYPE(12, "Media Type support"),
    IMS_DISCONNECTION_CAUSE(13, "IMS call disconnection cause"),
    URI_FOR_MO_SMS_CONTROL(14, "URI support for MO SHORT MESSAGE CONTROL"),
    MISSION_CRITICAL(15, "Mission Critical Services"),
    URI_FOR_SMS_PP_DOWNLOAD(16, "URI support for SMS-PP DOWNLOAD"),
    FROM_PREFERRED(17, "From Preferred"),
    IMS_CONFIGURATION(18, "IMS configuration data"),
    XCAP_CONFIGURATION(19, "XCAP Configuration Data"),
    WEBRTC_URI(20, "WebRTC URI"),
    MUD_MID_CONFIGURATION(21, "MuD and MiD configuration data"),
    IMS_DATA_CHANNEL(22, "IMS Data Channel Indication");

    private final int number;
    private final String title;

    IsimService(int number, String title) {
        this.number = number;
        this.title = title;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public String title() {
        return title;
    }
}
