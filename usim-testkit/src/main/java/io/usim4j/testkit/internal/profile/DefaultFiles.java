package io.usim4j.testkit.internal.profile;

/**
 * The default card's files, with the values that TS 31.102 Annex E suggests, and samples where it leaves them open.
 * They are a constant because finding a resource would load some fifty classes of the JDK.
 *
 * <pre>
 * A directory: PATH NAME
 * A file in it: FID NAME SHAPE SFI READ/UPDATE [CONTENT]
 * </pre>
 *
 * <p>SHAPE is T and a size (transparent), or L (linear fixed) or C (cyclic) and COUNTxLENGTH. CONTENT is
 * HEAD*FILLER*TAIL; the filler is FF unless given. It is the content of each record, or FIRST|OTHERS. PLMN stands for
 * the home network. Identities, EF_DIR, EF_ARR, EF_UST and the MMS files are filled in by code.
 */
final class DefaultFiles {
    static final String TABLE = """
            MF MF
            2F00 EF_DIR         L4x38   1E  ALWAYS/ADM
            2F05 EF_PL          T10     05  ALWAYS/PIN
            2F06 EF_ARR         L1x1    06  ALWAYS/ADM
            2F08 EF_UMPC        T5      08  ALWAYS/ADM    3C05020000
            2FE2 EF_ICCID       T10     02  ALWAYS/NEVER  98001032547698103214

            MF/7F20 DF_GSM
            6F20 EF_Kc          T9      -   PIN/PIN       *FF*07
            6F52 EF_KcGPRS      T9      -   PIN/PIN       *FF*07

            MF/7F10 DF_TELECOM
            6F06 EF_ARR         L1x1    -   ALWAYS/ADM
            6F3A EF_ADN         L10x30  -   PIN/PIN
            6F3B EF_FDN         L5x30   -   PIN/PIN2
            6F3C EF_SMS         L5x176  -   PIN/PIN       00
            6F3D EF_CCP         L2x14   -   PIN/PIN
            6F40 EF_MSISDN      L2x30   -   PIN/PIN
            6F42 EF_SMSP        L2x44   -   PIN/PIN
            6F43 EF_SMSS        T2      -   PIN/PIN
            6F44 EF_LND         C5x30   -   PIN/PIN
            6F47 EF_SMSR        L2x30   -   PIN/PIN       00
            6F49 EF_SDN         L5x30   -   PIN/ADM
            6F4A EF_EXT1        L5x13   -   PIN/PIN       00
            6F4B EF_EXT2        L5x13   -   PIN/PIN2      00
            6F4C EF_EXT3        L5x13   -   PIN/ADM       00
            6F4D EF_BDN         L5x31   -   PIN/PIN2
            6F4E EF_EXT4        L5x13   -   PIN/PIN2      00
            6F4F EF_ECCP        L2x15   -   PIN/PIN
            6F54 EF_SUME        T16     -   ADM/ADM       85067573696D346A
            6F58 EF_CMI         L2x11   -   PIN/ADM

            MF/7F10/5F50 DF_GRAPHICS
            4F20 EF_IMG         L2x10   -   PIN/ADM       00
            4F01 EF_IIDF        T32     -   PIN/ADM

            MF/7F10/5F3C DF_MMSS
            4F20 EF_MLPL        T16     01  PIN/ADM
            4F21 EF_MSPL        T16     02  PIN/ADM
            4F22 EF_MMSSMODE    T1      03  PIN/ADM       00

            A0000000871002FFFFFFFF8907090000 ADF_USIM
            6F05 EF_LI          T10     02  ALWAYS/PIN
            6F06 EF_ARR         L1x1    17  ALWAYS/ADM
            6F07 EF_IMSI        T9      07  PIN/ADM
            6F08 EF_Keys        T33     08  PIN/PIN       07
            6F09 EF_KeysPS      T33     09  PIN/PIN       07
            6F2C EF_DCK         T16     -   PIN/PIN
            6F31 EF_HPPLMN      T1      12  PIN/ADM
            6F32 EF_CNL         T24     -   PIN/ADM
            6F37 EF_ACMmax      T3      -   PIN/PIN2      000000
            6F38 EF_UST         T16     04  PIN/ADM       *00
            6F39 EF_ACM         C5x3    1C  PIN/PIN2      000000
            6F3B EF_FDN         L5x30   -   PIN/PIN2
            6F3C EF_SMS         L5x176  -   PIN/PIN       00
            6F3E EF_GID1        T4      -   PIN/ADM       01
            6F3F EF_GID2        T4      -   PIN/ADM       02
            6F40 EF_MSISDN      L2x30   -   PIN/PIN
            6F41 EF_PUCT        T5      -   PIN/PIN2      FFFFFF0000
            6F42 EF_SMSP        L2x44   -   PIN/PIN
            6F43 EF_SMSS        T2      -   PIN/PIN
            6F45 EF_CBMI        T10     -   PIN/PIN
            6F46 EF_SPN         T17     -   ALWAYS/ADM    017573696D346A
            6F47 EF_SMSR        L2x30   -   PIN/PIN       00
            6F48 EF_CBMID       T10     0E  PIN/ADM
            6F49 EF_SDN         L5x30   -   PIN/ADM
            6F4B EF_EXT2        L5x13   -   PIN/PIN2      00
            6F4C EF_EXT3        L5x13   -   PIN/ADM       00
            6F4D EF_BDN         L5x31   -   PIN/PIN2
            6F4E EF_EXT5        L5x13   -   PIN/PIN       00
            6F4F EF_CCP2        L2x15   16  PIN/PIN
            6F50 EF_CBMIR       T20     -   PIN/PIN
            6F55 EF_EXT4        L5x13   -   PIN/PIN2      00
            6F56 EF_EST         T1      05  PIN/PIN2      00
            6F57 EF_ACL         T64     -   PIN/PIN2      00
            6F58 EF_CMI         L2x11   -   PIN/ADM
            6F5B EF_START-HFN   T6      0F  PIN/PIN       F00000F00000
            6F5C EF_THRESHOLD   T3      10  PIN/ADM       F10000
            6F60 EF_PLMNwAcT    T40     0A  PIN/PIN       *FFFFFF0000
            6F61 EF_OPLMNwAcT   T40     11  PIN/ADM       *FFFFFF0000
            6F62 EF_HPLMNwAcT   T20     13  PIN/ADM       *FFFFFF0000
            6F65 EF_RPLMNAcT    T2      -   PIN/PIN       0000
            6F73 EF_PSLOCI      T14     0C  PIN/PIN       FFFFFFFFFFFFFFPLMN0000FF01
            6F78 EF_ACC         T2      06  PIN/ADM       0200
            6F7B EF_FPLMN       T12     0D  PIN/PIN
            6F7E EF_LOCI        T11     0B  PIN/PIN       FFFFFFFFPLMN0000FF01
            6F80 EF_ICI         C5x44   14  PIN/PIN       *FF*0000000001FFFF
            6F81 EF_OCI         C5x43   15  PIN/PIN       *FF*00000001FFFF
            6F82 EF_ICT         C1x3    -   PIN/PIN2      000000
            6F83 EF_OCT         C1x3    -   PIN/PIN2      000000
            6FAD EF_AD          T4      03  ALWAYS/ADM    00000002
            6FB1 EF_VGCS        T40     -   PIN/ADM       2143F5FF92F9FFFF21436587
            6FB2 EF_VGCSS       T7      -   PIN/PIN       010000000000FC
            6FB3 EF_VBS         T40     -   PIN/ADM       2143F5FF21FFFFFF
            6FB4 EF_VBSS        T7      -   PIN/PIN       010000000000FC
            6FB5 EF_eMLPP       T2      -   PIN/ADM       7C04
            6FB6 EF_AAeM        T1      -   PIN/PIN       00
            6FB7 EF_ECC         L2x16   01  ALWAYS/ADM    11F2FF456D657267656E6379*FF*00|
            6FC2 EF_GI          T4      -   PIN/ADM
            6FC3 EF_Hiddenkey   T4      -   PIN/PIN
            6FC4 EF_NETPAR      T46     -   PIN/PIN
            6FC5 EF_PNN         L2x24   19  ALWAYS/ADM    430584D4F29C0E|
            6FC6 EF_OPL         L2x8    1A  ALWAYS/ADM    PLMN0000FFFE01|
            6FC7 EF_MBDN        L4x30   -   PIN/PIN
            6FC8 EF_EXT6        L2x13   -   PIN/PIN       00
            6FC9 EF_MBI         L1x4    -   PIN/PIN       00000000
            6FCA EF_MWIS        L1x5    -   PIN/PIN       0000000000
            6FCB EF_CFIS        L1x16   -   PIN/PIN       0100
            6FCC EF_EXT7        L2x13   -   PIN/PIN       00
            6FCD EF_SPDI        T19     1B  PIN/ADM       A3058003PLMN
            6FCE EF_MMSN        L2x24   -   PIN/PIN       000000
            6FCF EF_EXT8        L2x24   -   PIN/PIN       00
            6FD0 EF_MMSICP      T32     -   PIN/ADM
            6FD1 EF_MMSUP       L1x32   -   PIN/PIN
            6FD2 EF_MMSUCP      T32     -   PIN/PIN
            6FD3 EF_NIA         L5x21   -   PIN/ADM
            6FD4 EF_VGCSCA      T20     -   PIN/ADM       *00
            6FD5 EF_VBSCA       T20     -   PIN/ADM       *00
            6FD6 EF_GBABP       T128    -   PIN/PIN
            6FD7 EF_MSK         L4x20   -   PIN/ADM
            6FD8 EF_MUK         L2x128  -   PIN/ADM
            6FD9 EF_EHPLMN      T12     1D  PIN/ADM
            6FDA EF_GBANL       L4x200  -   PIN/ADM
            6FDB EF_EHPLMNPI    T1      -   PIN/ADM       00
            6FDC EF_LRPLMNSI    T1      -   PIN/ADM       00
            6FDD EF_NAFKCA      L1x1    -   PIN/ADM
            6FE3 EF_EPSLOCI     T18     1E  PIN/PIN       *FF*PLMN000001
            6FE4 EF_EPSNSC      L1x54   18  PIN/PIN

            USIM/5F3A DF_PHONEBOOK
            4F30 EF_PBR         L1x54   -   PIN/ADM       A818C0024F3AC1024F32C3024F19C5024F09C6024F26C9024F21A908C4024F11CA024F50AA10C2024F4AC7024F4BC8024F4CCB024F4F
            4F22 EF_PSC         T4      -   PIN/PIN       00000000
            4F23 EF_CC          T2      -   PIN/PIN       0000
            4F24 EF_PUID        T2      -   PIN/PIN       0000
            4F3A EF_ADN         L10x30  -   PIN/PIN
            4F32 EF_IAP         L10x2   -   PIN/PIN
            4F19 EF_SNE         L10x16  -   PIN/PIN
            4F09 EF_PBC         L10x2   -   PIN/PIN       0000
            4F26 EF_GRP         L10x2   -   PIN/PIN       0000
            4F21 EF_UID         L10x2   -   PIN/PIN       0000
            4F11 EF_ANR         L5x17   -   PIN/PIN
            4F50 EF_EMAIL       L5x42   -   PIN/PIN
            4F4A EF_EXT1        L5x13   -   PIN/PIN       00
            4F4B EF_AAS         L2x16   -   PIN/PIN
            4F4C EF_GAS         L2x16   -   PIN/PIN
            4F4F EF_CCP1        L2x15   -   PIN/PIN

            USIM/5F3B DF_GSM-ACCESS
            4F20 EF_Kc          T9      01  PIN/PIN       *FF*07
            4F52 EF_KcGPRS      T9      02  PIN/PIN       *FF*07
            4F63 EF_CPBCCH      T10     -   PIN/PIN
            4F64 EF_InvScan     T1      -   PIN/ADM       00

            USIM/5F3C DF_MExE
            4F40 EF_MExE-ST     T1      -   PIN/ADM       00
            4F41 EF_ORPK        L1x24   -   PIN/ADM
            4F42 EF_ARPK        L1x24   -   PIN/ADM
            4F43 EF_TPRPK       L1x24   -   PIN/ADM
            4F44 EF_TKCDF       T32     -   PIN/ADM

            USIM/5F40 DF_WLAN
            4F41 EF_Pseudo      T20     01  PIN/PIN       00
            4F42 EF_UPLMNWLAN   T30     02  PIN/PIN
            4F43 EF_OPLMNWLAN   T30     03  PIN/ADM
            4F44 EF_UWSIDL      L2x33   04  PIN/PIN       00
            4F45 EF_OWSIDL      L2x33   05  PIN/ADM       00
            4F46 EF_WRI         T64     06  PIN/PIN

            USIM/5F70 DF_SoLSA
            4F30 EF_SAI         T17     -   PIN/ADM       00
            4F31 EF_SLL         L4x22   -   PIN/PIN
            4F32 EF_LSAD        L4x14   -   PIN/ADM

            USIM/5FC0 DF_5GS
            4F0A EF_Routing_Indicator T4 0A PIN/ADM       F0FF

            A0000000871004FFFFFFFF8907090000 ADF_ISIM
            6F02 EF_IMPI        T64     02  PIN/ADM
            6F03 EF_DOMAIN      T64     05  PIN/ADM
            6F04 EF_IMPU        L2x64   04  PIN/ADM
            6F06 EF_ARR         L1x1    06  ALWAYS/ADM
            6F07 EF_IST         T1      07  PIN/ADM       0B
            6F09 EF_P-CSCF      L2x64   -   PIN/ADM       80120070637363662E6578616D706C652E6F7267|
            6FAD EF_AD          T3      03  ALWAYS/ADM    000000
            6FD5 EF_GBABP       T128    -   PIN/PIN
            6FD7 EF_GBANL       L4x200  -   PIN/ADM
            6FDD EF_NAFKCA      L1x1    -   PIN/ADM
            """;

    private DefaultFiles() {}
}
