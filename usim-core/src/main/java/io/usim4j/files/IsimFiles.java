package io.usim4j.files;

import io.usim4j.files.content.AdministrativeData;
import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.PcscfAddress;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.Coding;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;
import java.util.List;

/** The files of an ISIM that have typed values (TS 31.103). {@link Catalogue} has these and the others. */
public final class IsimFiles {
    /** IMS private user identity. */
    public static final TransparentEf<String> IMPI =
            adf("IMPI", 0x6F02, "IMS private user identity").cached().transparent(Coding.NAME);
    /** Home network domain name. */
    public static final TransparentEf<String> DOMAIN =
            adf("DOMAIN", 0x6F03, "Home network domain name").transparent(Coding.NAME);
    /** IMS public user identities. */
    public static final RecordEf<String> IMPU =
            adf("IMPU", 0x6F04, "IMS public user identity").linear(Coding.NAME);
    /** Administrative data, which in an ISIM has no MNC length. */
    public static final TransparentEf<AdministrativeData> AD =
            adf("AD", 0x6FAD, "Administrative data").transparent(Coding.ADMINISTRATIVE_DATA);
    /** ISIM service table. */
    public static final TransparentEf<ServiceTable<IsimService>> IST =
            adf("IST", 0x6F07, "ISIM service table").optional().cached().transparent(Coding.ISIM_SERVICES);
    /** The addresses of the proxy call session control function, best first. */
    public static final RecordEf<PcscfAddress> PCSCF = adf("P-CSCF", 0x6F09, "P-CSCF address")
            .withAny(IsimService.PCSCF_ADDRESS, IsimService.PCSCF_DISCOVERY)
            .linear(Coding.PCSCF);
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = adf(
                    "GBABP", 0x6FD5, "GBA bootstrapping parameters")
            .with(IsimService.GBA)
            .transparent(Coding.BOOTSTRAPPING);
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL =
            adf("GBANL", 0x6FD7, "GBA NAF list").with(IsimService.GBA).linear(Coding.NAF_KEY);
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = adf("NAFKCA", 0x6FDD, "NAF Key Centre addresses")
            .with(IsimService.GBA, IsimService.LOCAL_KEY_ESTABLISHMENT)
            .linear(Coding.NAME);

    private IsimFiles() {}

    static List<ElementaryFile<?>> all() {
        return List.of(IMPI, DOMAIN, IMPU, AD, IST, PCSCF, GBABP, GBANL, NAFKCA);
    }

    private static Declaration adf(String name, int id, String title) {
        return new Declaration(Application.ISIM, name, FilePath.ADF.child(id), title, OtaAdvice.NOT_STATED);
    }
}
