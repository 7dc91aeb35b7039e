package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.NOT_STATED;

import io.usim4j.codec.Bytes;
import io.usim4j.files.card.CertificateDescriptor;
import io.usim4j.files.card.MexeService;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.content.Service;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;

/** The files of DF_MExE (TS 31.102 4.4.4). */
public final class MexeFiles {
    static final Directory DF = Directory.MEXE;

    /** MExE Service Table. */
    public static final TransparentEf<List<Coded<MexeService>>> MEXE_ST = DF.ef(
                    "MExE-ST", 0x4F40, "MExE Service Table", NOT_STATED)
            .with(Service.MEXE)
            .transparent(() -> SharedCodings.services(MexeService.class));
    /** Operator Root Public Key. */
    public static final RecordEf<CertificateDescriptor> ORPK = DF.ef(
                    "ORPK", 0x4F41, "Operator Root Public Key", NOT_STATED)
            .with(Service.MEXE)
            .linear(() -> CertificateDescriptor.CODING);
    /** Administrator Root Public Key. */
    public static final RecordEf<CertificateDescriptor> ARPK = DF.ef(
                    "ARPK", 0x4F42, "Administrator Root Public Key", NOT_STATED)
            .with(Service.MEXE)
            .linear(() -> CertificateDescriptor.CODING);
    /** Third Party Root Public Key. */
    public static final RecordEf<CertificateDescriptor> TPRPK = DF.ef(
                    "TPRPK", 0x4F43, "Third Party Root Public Key", NOT_STATED)
            .with(Service.MEXE)
            .linear(() -> CertificateDescriptor.CODING);
    /** Trusted Key/Certificates Data Files. */
    public static final TransparentTemplate<Bytes> TKCDF = DF.efs(
                    "TKCDF", "Trusted Key/Certificates Data Files", NOT_STATED)
            .with(Service.MEXE)
            .bytesBecause("Certificates at the offsets that other files give")
            .transparentTemplate(BYTES);

    private MexeFiles() {}
}
