package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;
import static io.usim4j.files.OtaAdvice.NOT_STATED;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;

/** The files of DF_ProSe (TS 31.102 4.4.8). */
public final class ProseFiles {
    static final Directory DF = Directory.PROSE;

    /** ProSe Monitoring Parameters. */
    public static final RecordEf<Bytes> MON = DF.ef("PROSE_MON", 0x4F01, "ProSe Monitoring Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe Announcing Parameters. */
    public static final RecordEf<Bytes> ANN = DF.ef("PROSE_ANN", 0x4F02, "ProSe Announcing Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** HPLMN ProSe Function. */
    public static final RecordEf<Bytes> FUNC = DF.ef("PROSEFUNC", 0x4F03, "HPLMN ProSe Function", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe Direct Communication Radio Parameters. */
    public static final TransparentEf<Bytes> RADIO_COM = DF.ef(
                    "PROSE_RADIO_COM", 0x4F04, "ProSe Direct Communication Radio Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);
    /** ProSe Direct Discovery Monitoring Radio Parameters. */
    public static final TransparentEf<Bytes> RADIO_MON = DF.ef(
                    "PROSE_RADIO_MON", 0x4F05, "ProSe Direct Discovery Monitoring Radio Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);
    /** ProSe Direct Discovery Announcing Radio Parameters. */
    public static final TransparentEf<Bytes> RADIO_ANN = DF.ef(
                    "PROSE_RADIO_ANN", 0x4F06, "ProSe Direct Discovery Announcing Radio Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);
    /** ProSe Policy Parameters. */
    public static final RecordEf<Bytes> POLICY = DF.ef("PROSE_POLICY", 0x4F07, "ProSe Policy Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe PLMN Parameters. */
    public static final RecordEf<Bytes> PLMN = DF.ef("PROSE_PLMN", 0x4F08, "ProSe PLMN Parameters", NOT_STATED)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe Group Counter. */
    public static final TransparentEf<Bytes> GC = DF.ef("PROSE_GC", 0x4F09, "ProSe Group Counter", NO)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);
    /** ProSe Service Table. */
    public static final TransparentEf<Bytes> PST = DF.ef("PST", 0x4F10, "ProSe Service Table", CAUTION)
            .with(Service.PROSE)
            .transparent(BYTES);
    /** ProSe Usage Information Reporting Configuration. */
    public static final TransparentEf<Bytes> UIRC = DF.ef(
                    "PROSE_UIRC", 0x4F11, "ProSe Usage Information Reporting Configuration", CAUTION)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);
    /** ProSe Group Member Discovery Parameters. */
    public static final RecordEf<Bytes> GM_DISCOVERY = DF.ef(
                    "PROSE_GM_DISCOVERY", 0x4F12, "ProSe Group Member Discovery Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe Relay Parameters. */
    public static final RecordEf<Bytes> RELAY = DF.ef("PROSE_RELAY", 0x4F13, "ProSe Relay Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .linear(BYTES);
    /** ProSe Relay Discovery Parameters. */
    public static final TransparentEf<Bytes> RELAY_DISCOVERY = DF.ef(
                    "PROSE_RELAY_DISCOVERY", 0x4F14, "ProSe Relay Discovery Parameters", YES)
            .with(Service.PROSE)
            .optional()
            .transparent(BYTES);

    private ProseFiles() {}
}
