package io.usim4j.files;

import static io.usim4j.files.OtaAdvice.CAUTION;
import static io.usim4j.files.OtaAdvice.NO;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.ApplicationEntry;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.Iccid;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.AdministrativeDataCodec;
import io.usim4j.files.internal.ApplicationEntryCodec;
import io.usim4j.files.internal.BootstrappingCodec;
import io.usim4j.files.internal.IccidCodec;
import io.usim4j.files.internal.ImsiCodec;
import io.usim4j.files.internal.NafKeyCodec;
import io.usim4j.files.internal.NameCodec;
import io.usim4j.files.internal.ServiceTableCodec;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;

/** The files of a USIM and of the UICC around it (TS 31.102 clause 4, TS 102 221 clause 13). */
public final class UsimFiles {
    /** The applications on the card. */
    public static final RecordEf<ApplicationEntry> DIR =
            mf("DIR", 0x2F00, "Application directory", CAUTION).linear(new ApplicationEntryCodec());
    /** The card's serial number. */
    public static final TransparentEf<Iccid> ICCID = mf("ICCID", 0x2FE2, "ICC identification", NO)
            .size(IccidCodec.SIZE)
            .cached()
            .transparent(new IccidCodec());
    /** The subscriber's identity. */
    public static final TransparentEf<Imsi> IMSI =
            adf("IMSI", 0x6F07, "IMSI", CAUTION).size(ImsiCodec.SIZE).cached().transparent(new ImsiCodec());
    /** Administrative data. */
    public static final TransparentEf<AdministrativeData> AD =
            adf("AD", 0x6FAD, "Administrative data", CAUTION).transparent(new AdministrativeDataCodec());
    /** USIM service table. */
    public static final TransparentEf<ServiceTable<Service>> UST = adf("UST", 0x6F38, "USIM service table", CAUTION)
            .cached()
            .transparent(new ServiceTableCodec<>(Service.class));
    /** Enabled services table. */
    public static final TransparentEf<ServiceTable<EstService>> EST = adf(
                    "EST", 0x6F56, "Enabled services table", CAUTION)
            .withAny(Service.FDN, Service.BDN, Service.ENABLED_SERVICES_TABLE, Service.ACL)
            .cached()
            .transparent(new ServiceTableCodec<>(EstService.class));
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = adf(
                    "GBABP", 0x6FD6, "GBA bootstrapping parameters", CAUTION)
            .with(Service.GBA)
            .transparent(new BootstrappingCodec());
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL =
            adf("GBANL", 0x6FDA, "GBA NAF list", CAUTION).with(Service.GBA).linear(new NafKeyCodec());
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = adf("NAFKCA", 0x6FDD, "NAF Key Centre addresses", CAUTION)
            .with(Service.GBA, Service.LOCAL_KEY_ESTABLISHMENT)
            .linear(new NameCodec());

    private UsimFiles() {}

    private static Declaration mf(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Bytes.EMPTY, name, FilePath.MF.child(id), title, advice);
    }

    private static Declaration adf(String name, int id, String title, OtaAdvice advice) {
        return new Declaration(Application.USIM, name, FilePath.ADF.child(id), title, advice);
    }
}
