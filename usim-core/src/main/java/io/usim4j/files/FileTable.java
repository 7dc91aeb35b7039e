package io.usim4j.files;

/**
 * The files that have no constant in {@link UsimFiles} or {@link IsimFiles}, as text that only {@link Catalogue} loads.
 *
 * <p>A directory's line is its path, its name and, for all its files, "optional" or a service. A file's line is:
 *
 * <ol>
 *   <li>its identifier; 4FXX if the issuer chooses it
 *   <li>its name
 *   <li>T transparent, L linear fixed, C cyclic or B BER-TLV
 *   <li>the advice of TS 31.102 Annex A: Yes, Caution or No
 *   <li>the services that it needs: all of a&amp;b, any of a|b
 *   <li>"optional", "keys", "=" and a coding, "&gt;" and its extension file, "@" and the index of the pointer to that
 *   <li>its title
 * </ol>
 */
final class FileTable {
    /** TS 102 221 clause 13. */
    static final String MF = """
            MF MF
            2F06 ARR                L C -       -                   Access Rule Reference
            2F08 UMPC               T N -       optional            UICC Maximum Power Consumption
            """;

    /** TS 31.102 4.2 and 4.4. Files that a service table of their own directory governs are optional here. */
    static final String USIM = """
            ADF ADF_USIM
            6F01 eAKA               T C -       optional            Enhanced AKA support
            6F06 ARR                L C -       -                   Access Rule Reference
            6F08 Keys               T N -       keys                Ciphering and Integrity Keys
            6F09 KeysPS             T N -       keys                Ciphering and Integrity Keys for Packet Switched domain
            6F2C DCK                T C 36      keys                Depersonalisation Control Keys
            6F32 CNL                T C 37      -                   Co-operative Network List
            6F37 ACMmax             T Y 13      -                   ACM maximum value
            6F39 ACM                C Y 13      -                   Accumulated Call Meter
            6F3C SMS                L Y 10      -                   Short messages
            6F41 PUCT               T Y 13      -                   Price per Unit and Currency Table
            6F43 SMSS               T Y 10      -                   SMS status
            6F45 CBMI               T C 15      -                   Cell Broadcast Message identifier selection
            6F47 SMSR               L Y 11      -                   Short message status reports
            6F48 CBMID              T Y 29      -                   Cell Broadcast Message Identifier for Data Download
            6F4D BDN                L Y 6       >6F55@-2            Barred Dialling Numbers
            6F4F CCP2               L Y 14      -                   Capability Configuration Parameters 2
            6F50 CBMIR              T Y 16      -                   Cell Broadcast Message Identifier Range selection
            6F55 EXT4               L Y 7       =EXTENSION          Extension 4
            6F57 ACL                T Y 35      -                   Access Point Name Control List
            6F58 CMI                L Y 6       -                   Comparison Method Information
            6F5B START-HFN          T C -       -                   Initialisation values for Hyperframe number
            6F5C THRESHOLD          T Y -       -                   Maximum value of START
            6F65 RPLMNAcT           T C -       optional            RPLMN last used Access Technology (withdrawn)
            6F80 ICI                C Y 9       >6F4E@-15           Incoming Call Information
            6F81 OCI                C Y 8       >6F4E@-14           Outgoing Call Information
            6F82 ICT                C Y 9       -                   Incoming Call Timer
            6F83 OCT                C Y 8       -                   Outgoing Call Timer
            6FB5 eMLPP              T Y 24      -                   Enhanced Multi Level Precedence and Pre-emption
            6FB6 AAeM               T Y 25      -                   Automatic Answer for eMLPP Service
            6FC2 GI                 T N -       optional            Group Identity (withdrawn)
            6FC3 Hiddenkey          T N -       optional,keys       Key for hidden phone book entries
            6FC4 NETPAR             T N -       -                   Network Parameters
            6FC9 MBI                L C 47      -                   Mailbox Identifier
            6FCA MWIS               L C 48      -                   Message Waiting Indication Status
            6FCB CFIS               L C 49      -                   Call Forwarding Indication Status
            6FCC EXT7               L Y -       optional,=EXTENSION Extension 7
            6FCE MMSN               L Y 52      -                   MMS Notification
            6FCF EXT8               L Y 53      -                   Extension 8
            6FD0 MMSICP             T Y 52      -                   MMS Issuer Connectivity Parameters
            6FD1 MMSUP              L Y 52      -                   MMS User Preferences
            6FD2 MMSUCP             T Y 52&55   -                   MMS User Connectivity Parameters
            6FDB EHPLMNPI           T C 71&73   -                   Equivalent HPLMN Presentation Indication
            6FDC LRPLMNSI           T C 74      -                   Last RPLMN Selection Indication
            6FDE SPNI               T Y 78      -                   Service Provider Name Icon
            6FDF PNNI               L Y 79      -                   PLMN Network Name Icon
            6FE2 NCP-IP             L Y 80      -                   Network Connectivity Parameters for USIM IP connections
            6FE4 EPSNSC             L C 85      keys                EPS NAS Security Context
            6FE6 UFC                T C -       optional            USAT Facility Control
            6FE7 UICCIARI           L C 95      -                   UICC IARI
            6FE8 NASCONFIG          T Y 96      -                   Non Access Stratum Configuration
            6FEC PWS                T Y 97      -                   Public Warning System
            6FED FDNURI             L Y 2&99    optional            Fixed Dialling Numbers URI
            6FEE BDNURI             L Y 6&99    optional            Barred Dialling Numbers URI
            6FEF SDNURI             L Y 4&99    optional            Service Dialling Numbers URI
            6FF0 IAL                L Y 102     -                   IMEI(SV) Allowed Lists
            6FF1 IPS                C C 102     -                   IMEI(SV) Pairing Status
            6FF2 IPD                L C 102     -                   IMEI(SV) of Pairing Device
            6FF3 ePDGId             T Y 106&107 -                   Home ePDG Identifier
            6FF4 ePDGSelection      T Y 106&107 -                   ePDG Selection Information
            6FF5 ePDGIdEm           T Y 110&111 -                   Emergency ePDG Identifier
            6FF6 ePDGSelectionEm    T Y 110&111 -                   ePDG Selection Information for Emergency Services
            6FF7 FromPreferred      T Y 114     -                   From Preferred
            6FF8 IMSConfigData      B C 115     -                   IMS Configuration Data
            6FF9 3GPPPSDATAOFF      T C 117     -                   3GPP PS Data Off
            6FFA 3GPPPSDATAOFFservicelist L C 118     -                   3GPP PS Data Off Service List
            6FFB TVCONFIG           L Y 116     -                   TV Configuration
            6FFC XCAPConfigData     B Y 120     -                   XCAP Configuration Data
            6FFD EARFCNList         T Y 121     -                   EARFCN list for MTC/NB-IOT UEs
            6FFE MuDMiDConfigData   B Y 134     -                   MuD and MiD Configuration Data

            ADF/5F3B DF_GSM-ACCESS
            4F20 Kc                 T N 27      keys                GSM Ciphering key Kc
            4F52 KcGPRS             T N 27      keys                GPRS Ciphering key KcGPRS
            4F63 CPBCCH             T N 39      -                   CPBCCH Information
            4F64 InvScan            T C 40      -                   Investigation Scan

            ADF/5F3C DF_MExE
            4F40 MExE-ST            T - 41      -                   MExE Service Table
            4F41 ORPK               L - 41      -                   Operator Root Public Key
            4F42 ARPK               L - 41      -                   Administrator Root Public Key
            4F43 TPRPK              L - 41      -                   Third Party Root Public Key
            4FXX TKCDF              T - 41      -                   Trusted Key/Certificates Data Files

            ADF/5F40 DF_WLAN
            4F41 Pseudo             T C 59      -                   Pseudonym
            4F42 UPLMNWLAN          T N 60      -                   User controlled PLMN selector for I-WLAN Access
            4F43 OPLMNWLAN          T C 61      -                   Operator controlled PLMN selector for I-WLAN Access
            4F44 UWSIDL             L N 62      -                   User controlled WLAN Specific Identifier List
            4F45 OWSIDL             L C 63      -                   Operator controlled WLAN Specific Identifier List
            4F46 WRI                T N 66      keys                WLAN Reauthentication Identity
            4F47 HWSIDL             L Y 81      -                   Home I-WLAN Specific Identifier List
            4F48 WEHPLMNPI          T Y 82      -                   I-WLAN Equivalent HPLMN Presentation Indication
            4F49 WHPI               T Y 83      -                   I-WLAN HPLMN Priority Indication
            4F4A WLRPLMN            T C 84      -                   I-WLAN Last Registered PLMN
            4F4B HPLMNDAI           T Y 88      -                   HPLMN Direct Access Indicator

            ADF/5F50 DF_HNB
            4F81 ACSGL              L Y 86      -                   Allowed CSG Lists
            4F82 CSGT               L Y 86      -                   CSG Type
            4F83 HNBN               L Y 86      -                   Home NodeB Name
            4F84 OCSGL              L Y 90      -                   Operator CSG Lists
            4F85 OCSGT              L Y 90      -                   Operator CSG Type
            4F86 OHNBN              L Y 90      -                   Operator Home NodeB Name

            ADF/5F90 DF_ProSe
            4F01 PROSE_MON          L Y 101     optional            ProSe Monitoring Parameters
            4F02 PROSE_ANN          L Y 101     optional            ProSe Announcing Parameters
            4F03 PROSEFUNC          L Y 101     optional            HPLMN ProSe Function
            4F04 PROSE_RADIO_COM    T Y 101     optional            ProSe Direct Communication Radio Parameters
            4F05 PROSE_RADIO_MON    T Y 101     optional            ProSe Direct Discovery Monitoring Radio Parameters
            4F06 PROSE_RADIO_ANN    T Y 101     optional            ProSe Direct Discovery Announcing Radio Parameters
            4F07 PROSE_POLICY       L Y 101     optional            ProSe Policy Parameters
            4F08 PROSE_PLMN         L - 101     optional            ProSe PLMN Parameters
            4F09 PROSE_GC           T N 101     optional            ProSe Group Counter
            4F10 PST                T C 101     -                   ProSe Service Table
            4F11 PROSE_UIRC         T C 101     optional            ProSe Usage Information Reporting Configuration
            4F12 PROSE_GM_DISCOVERY L Y 101     optional            ProSe Group Member Discovery Parameters
            4F13 PROSE_RELAY        L Y 101     optional            ProSe Relay Parameters
            4F14 PROSE_RELAY_DISCOVERY T Y 101     optional            ProSe Relay Discovery Parameters

            ADF/5FA0 DF_ACDC
            4F01 ACDC_LIST          T Y 108     -                   ACDC List
            4FXX ACDC_OS_CONFIG     T Y 108     -                   ACDC OS configuration

            ADF/5FB0 DF_TV
            4FXX TVUSD              T Y 116     -                   TV User Service Description

            ADF/5FC0 DF_5GS
            4F01 5GS3GPPLOCI        T C 122     -                   5GS 3GPP location information
            4F02 5GSN3GPPLOCI       T C 122     -                   5GS non-3GPP location information
            4F03 5GS3GPPNSC         L C 122     keys                5GS 3GPP Access NAS Security Context
            4F04 5GSN3GPPNSC        L C 122     keys                5GS non-3GPP Access NAS Security Context
            4F05 5GAUTHKEYS         T N 123     keys                5G authentication keys
            4F06 UAC_AIC            T C 126     -                   UAC Access Identities Configuration
            4F07 SUCI_Calc_Info     T Y 124     -                   SUCI Calculation Information
            4F08 OPL5G              L - 129     -                   5GS Operator PLMN List
            4F09 SUPI_NAI           T C 130     -                   SUPI as Network Access Identifier
            4F0A Routing_Indicator  T Y 124     -                   Routing Indicator
            4F0B URSP               B Y 132     -                   URSP
            4F0C TN3GPPSNN          T Y 135     -                   Trusted non-3GPP Serving network names list
            4F0D CAG                T C 137     -                   Pre-configured CAG information list
            4F0E SOR-CMCI           T Y 138     -                   Steering Of Roaming - Connected Mode Control Information
            4F0F DRI                T Y 140     -                   Disaster roaming information
            4F10 5GSEDRX            T Y 141     -                   5GS eDRX Parameters
            4F11 5GNSWO_CONF        T Y 142     -                   5G Non-Seamless WLAN Offload configuration
            4F15 MCHPPLMN           T Y 144     -                   Multiplier Coefficient for Higher Priority PLMN search
            4F16 KAUSF_DERIVATION   T C 145     -                   KAUSF derivation configuration

            ADF/5FE0 DF_SNPN
            4F01 PWS_SNPN           T Y 143     -                   Public Warning System in SNPNs
            4F02 NID                L C 146     -                   Network Identifier for SNPN

            ADF/5FF0 DF_5G_ProSe
            4F01 5G_PROSE_ST        T Y 139     -                   5G ProSe Service Table
            4F02 5G_PROSE_DD        T Y 139     optional            5G ProSe configuration data for direct discovery
            4F03 5G_PROSE_DC        T Y 139     optional            5G ProSe configuration data for direct communication
            4F04 5G_PROSE_U2NRU     T Y 139     optional            5G ProSe configuration data for UE-to-network relay UE
            4F05 5G_PROSE_RU        T Y 139     optional            5G ProSe configuration data for remote UE
            4F06 5G_PROSE_UIR       T Y 139     optional            5G ProSe configuration data for usage reporting

            ADF/5F70 DF_SoLSA
            4FXX LSAD               L C 23      =LSA_DESCRIPTORS    LSA descriptor file
            """;

    /** TS 31.102 4.4.2, for both directories that can hold a phone book. */
    static final String PHONE_BOOK = """
            4F22 PSC                T Y -       optional            Phone book Synchronisation Counter
            4F23 CC                 T Y -       optional            Change Counter
            4F24 PUID               T Y -       optional            Previous Unique Identifier
            4F30 PBR                L Y -       =PHONE_BOOK_REFERENCE Phone Book Reference file
            4FXX AAS                L Y -       -                   Additional number Alpha String
            4FXX ADN                L Y -       =DIALLING           Abbreviated dialling numbers
            4FXX ANR                L Y -       @14                 Additional Number
            4FXX CCP1               L Y -       -                   Capability Configuration Parameters 1
            4FXX EMAIL              L Y -       -                   E-mail address
            4FXX EXT1               L Y -       =EXTENSION          Extension 1
            4FXX GAS                L Y -       -                   Grouping information Alpha String
            4FXX GRP                L Y -       -                   Grouping file
            4FXX IAP                L Y -       -                   Index Administration Phone book
            4FXX PBC                L Y -       -                   Phone Book Control
            4FXX PURI               L - -       -                   Phone book URIs
            4FXX SNE                L Y -       -                   Second Name Entry
            4FXX UID                L Y -       -                   Unique Identifier
            """;

    /** TS 31.102 4.5, 4.6 and figure 4.1. */
    static final String TELECOM = """
            MF/7F10 DF_TELECOM optional
            6F06 ARR                L C -       -                   Access Rule Reference
            6F3B FDN                L - -       =DIALLING,>6F4B     Fixed dialling numbers (SIM)
            6F3C SMS                L - -       -                   Short messages (SIM)
            6F3D CCP                L - -       -                   Capability configuration parameters (SIM)
            6F40 MSISDN             L - -       =DIALLING,>6F4A     MSISDN (SIM)
            6F42 SMSP               L - -       =SMS_PARAMETERS     Short message service parameters (SIM)
            6F43 SMSS               T - -       -                   SMS status (SIM)
            6F44 LND                C Y -       =DIALLING,>6F4A     Last number dialled (SIM)
            6F47 SMSR               L - -       -                   Short message status reports (SIM)
            6F49 SDN                L - -       =DIALLING,>6F4C     Service dialling numbers (SIM)
            6F4B EXT2               L - -       =EXTENSION          Extension 2 (SIM)
            6F4C EXT3               L - -       =EXTENSION          Extension 3 (SIM)
            6F4D BDN                L - -       >6F4E@-2            Barred dialling numbers (SIM)
            6F4E EXT4               L - -       =EXTENSION          Extension 4 (SIM)
            6F4F ECCP               L Y -       -                   Extended Capability Configuration Parameters
            6F53 RMA                L - -       -                   Remote Management Actions
            6F54 SUME               T Y -       -                   SetUpMenu Elements
            6F58 CMI                L - -       -                   Comparison Method Information (SIM)
            6FE0 ICE_DN             L Y -       -                   In Case of Emergency: Dialling Number
            6FE1 ICE_FF             L Y -       -                   In Case of Emergency: Free Format
            6FE5 PSISMSC            L Y 12&91   -                   Public Service Identity of the SM-SC

            MF/7F10/5F3B DF_MULTIMEDIA
            4F47 MML                B Y 67      -                   Multimedia Messages List
            4F48 MMDF               B Y 67      -                   Multimedia Messages Data File
            4F00 MML                L Y 56|67   optional            Multimedia Message List (indexed layout)
            4F01 MMIF               L Y 56|67   optional            Multimedia Message Index File (indexed layout)
            4FXX MMn                T Y 56|67   -                   Multimedia Message data file (indexed layout)

            MF/7F10/5F3C DF_MMSS

            MF/7F10/5F3D DF_MCS
            4F01 MST                T Y 109     -                   MCS Service Table
            4F02 MCS_CONFIG         B Y 109     optional            MCS configuration data

            MF/7F10/5F3E DF_V2X
            4F01 VST                T Y 119     -                   V2X Service Table
            4F02 V2X_CONFIG         B Y 119     optional            V2X configuration data
            4F03 V2XP_PC5           T Y 119     optional            V2X data policy over PC5
            4F04 V2XP_Uu            T Y 119     optional            V2X data policy over Uu

            MF/7F10/5F50 DF_GRAPHICS
            4F20 IMG                L Y 22      -                   Image
            4F21 ICE_graphics       B Y -       optional            In Case of Emergency: Graphics
            4FXX IIDF               T Y 22      -                   Image Instance Data File

            MF/7F20 DF_GSM optional
            6F20 Kc                 T N -       keys                Ciphering key Kc (SIM)
            6F52 KcGPRS             T N -       keys                GPRS Ciphering key KcGPRS (SIM)
            """;

    /** Known from other implementations and from cards, not from TS 31.103 itself, so no service makes one required. */
    static final String ISIM = """
            ADF ADF_ISIM
            6F06 ARR                L - -       -                   Access Rule Reference
            6F3C SMS                L - 6&8     optional            Short messages
            6F42 SMSP               L - 8       optional,=SMS_PARAMETERS Short message service parameters
            6F43 SMSS               T - 6&8     optional            SMS status
            6F47 SMSR               L - 7&8     optional            Short message status reports
            6FE7 UICCIARI           L - 10      optional            UICC IARI
            6FF7 FromPreferred      T - 17      optional            From Preferred
            6FF8 IMSConfigData      B - 18      optional            IMS Configuration Data
            6FFA WebRTCURI          L - 20      optional            WebRTC URI
            6FFC XCAPConfigData     B - 19      optional            XCAP Configuration Data
            6FFE MuDMiDConfigData   B - 21      optional            MuD and MiD Configuration Data
            """;

    private FileTable() {}
}
