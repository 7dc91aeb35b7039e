package io.usim4j.files.content;

import java.util.Set;

/** The radio technologies that a PLMN selector can name (TS 31.102 4.2.5). Later releases may add values. */
public enum AccessTechnology {
    UTRAN("UTRAN", 0x8000),
    E_UTRAN_WB_S1("E-UTRAN WB-S1", 0x4000, 0x2000, 0x1000),
    E_UTRAN_NB_S1("E-UTRAN NB-S1", 0x4000, 0x1000, 0x2000),
    NG_RAN("NG-RAN", 0x0800),
    SATELLITE_NG_RAN("satellite NG-RAN", 0x0400),
    SATELLITE_E_UTRAN_WB_S1("satellite E-UTRAN WB-S1", 0x0200),
    SATELLITE_E_UTRAN_NB_S1("satellite E-UTRAN NB-S1", 0x0100),
    GSM("GSM", 0x0080, 0x0004, 0x0008),
    EC_GSM_IOT("EC-GSM-IoT", 0x0080, 0x0008, 0x0004),
    GSM_COMPACT("GSM COMPACT", 0x0040),
    CDMA2000_HRPD("cdma2000 HRPD", 0x0020),
    CDMA2000_1XRTT("cdma2000 1xRTT", 0x0010);

    private final String title;
    private final int family;
    private final int own;
    private final int sibling;

    AccessTechnology(String title, int bit) {
        this(title, bit, 0, 0);
    }

    AccessTechnology(String title, int family, int own, int sibling) {
        this.title = title;
        this.family = family;
        this.own = own;
        this.sibling = sibling;
    }

    /** The specification's name, such as "E-UTRAN WB-S1". */
    public String title() {
        return title;
    }

    /** A family's bit with neither mode bit means both modes (tables 4.2.5.1 and 4.2.5.2). */
    boolean isIn(int bits) {
        return (bits & family) != 0 && ((bits & own) != 0 || (bits & sibling) == 0);
    }

    static int bitsOf(Set<AccessTechnology> technologies) {
        int bits = 0;
        for (AccessTechnology technology : technologies) {
            bits |= technology.family | technology.own;
        }
        // Both modes are written as neither, which terminals from before the modes understand too.
        for (AccessTechnology technology : technologies) {
            int modes = technology.own | technology.sibling;
            bits = (bits & modes) == modes ? bits & ~modes : bits;
        }
        return bits;
    }
}
