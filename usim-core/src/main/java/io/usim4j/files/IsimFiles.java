package io.usim4j.files;

import io.usim4j.files.content.BootstrappingParameters;
import io.usim4j.files.content.IsimService;
import io.usim4j.files.content.NafKeyEntry;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.internal.BootstrappingCodec;
import io.usim4j.files.internal.NafKeyCodec;
import io.usim4j.files.internal.NameCodec;
import io.usim4j.files.internal.ServiceTableCodec;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FilePath;

/** The files of an ISIM (TS 31.103). */
public final class IsimFiles {
    /** IMS private user identity. */
    public static final TransparentEf<String> IMPI =
            adf("IMPI", 0x6F02, "IMS private user identity").cached().transparent(new NameCodec());
    /** ISIM service table. */
    public static final TransparentEf<ServiceTable<IsimService>> IST = adf("IST", 0x6F07, "ISIM service table")
            .optional()
            .cached()
            .transparent(new ServiceTableCodec<>(IsimService.class));
    /** GBA bootstrapping parameters. */
    public static final TransparentEf<BootstrappingParameters> GBABP = adf(
                    "GBABP", 0x6FD5, "GBA bootstrapping parameters")
            .with(IsimService.GBA)
            .transparent(new BootstrappingCodec());
    /** GBA NAF list. */
    public static final RecordEf<NafKeyEntry> GBANL =
            adf("GBANL", 0x6FD7, "GBA NAF list").with(IsimService.GBA).linear(new NafKeyCodec());
    /** NAF Key Centre addresses. */
    public static final RecordEf<String> NAFKCA = adf("NAFKCA", 0x6FDD, "NAF Key Centre addresses")
            .with(IsimService.GBA, IsimService.LOCAL_KEY_ESTABLISHMENT)
            .linear(new NameCodec());

    private IsimFiles() {}

    private static Declaration adf(String name, int id, String title) {
        return new Declaration(Application.ISIM, name, FilePath.ADF.child(id), title, OtaAdvice.NOT_STATED);
    }
}
