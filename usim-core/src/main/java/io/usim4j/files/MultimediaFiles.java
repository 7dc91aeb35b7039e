package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.content.Service;
import io.usim4j.files.messaging.MmDescriptor;
import java.util.List;

/** The files of DF_MULTIMEDIA (TS 31.102 4.6.3). */
public final class MultimediaFiles {
    static final Directory DF = Directory.MULTIMEDIA;

    /** Multimedia Messages List. */
    public static final BerTlvEf<List<MmDescriptor>> MML = DF.ef("MML", 0x4F47, "Multimedia Messages List", YES)
            .with(Service.MMS_STORAGE)
            .berTlv(() -> MmDescriptor.LIST);
    /** Multimedia Messages Data File. */
    public static final BerTlvEf<Bytes> MMDF = DF.ef("MMDF", 0x4F48, "Multimedia Messages Data File", YES)
            .with(Service.MMS_STORAGE)
            .bytesBecause("Each object is a message, which MessageStore reads")
            .berTlv(BYTES);
    /** Multimedia Message List (indexed layout). */
    public static final RecordEf<Bytes> MML_INDEXED = DF.ef(
                    "MML", 0x4F00, "Multimedia Message List (indexed layout)", YES)
            .withAny(Service.NIA, Service.MMS_STORAGE)
            .optional()
            .bytesBecause("A draft's layout, whose records only MessageStore can read together")
            .linear(BYTES);
    /** Multimedia Message Index File (indexed layout). */
    public static final RecordEf<Bytes> MMIF = DF.ef(
                    "MMIF", 0x4F01, "Multimedia Message Index File (indexed layout)", YES)
            .withAny(Service.NIA, Service.MMS_STORAGE)
            .optional()
            .bytesBecause("A draft's layout, whose records only MessageStore can read together")
            .linear(BYTES);
    /** Multimedia Message data file (indexed layout). */
    public static final TransparentTemplate<Bytes> MMN = DF.efs(
                    "MMn", "Multimedia Message data file (indexed layout)", YES)
            .withAny(Service.NIA, Service.MMS_STORAGE)
            .bytesBecause("Messages at the offsets that the list gives")
            .transparentTemplate(BYTES);

    private MultimediaFiles() {}
}
