package io.usim4j.files;

import static io.usim4j.files.ElementaryFile.BYTES;
import static io.usim4j.files.OtaAdvice.YES;

import io.usim4j.codec.Bytes;
import io.usim4j.files.card.Image;
import io.usim4j.files.content.Service;

/** The files of DF_GRAPHICS (TS 31.102 4.6.1). */
public final class GraphicsFiles {
    static final Directory DF = Directory.GRAPHICS;

    /** Image. */
    public static final RecordEf<Image> IMG =
            DF.ef("IMG", 0x4F20, "Image", YES).with(Service.IMAGE).linear(() -> Image.CODING);
    /** In Case of Emergency: Graphics. */
    public static final BerTlvEf<Bytes> ICE_GRAPHICS = DF.ef(
                    "ICE_graphics", 0x4F21, "In Case of Emergency: Graphics", YES)
            .optional()
            .bytesBecause("Each object is a JPEG picture")
            .berTlv(BYTES);
    /** Image Instance Data File. */
    public static final TransparentTemplate<Bytes> IIDF = DF.efs("IIDF", "Image Instance Data File", YES)
            .with(Service.IMAGE)
            .bytesBecause("Pictures at the offsets that EF_IMG gives")
            .transparentTemplate(BYTES);

    private GraphicsFiles() {}
}
