package io.usim4j.files.card;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.coded;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Codings.unpadded;
import static io.usim4j.files.coding.Layouts.counted;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coded;
import io.usim4j.files.coding.Coding;
import java.util.List;

/**
 * A record of EF_IMG: one picture, in one or more sizes and codings (TS 31.102 4.6.1.1).
 *
 * @param instances its forms
 * @param reservedBytes the unused descriptors and the reserved byte, unless they are FF
 */
public record Image(List<Instance> instances, Bytes reservedBytes) {
    /** How the value is coded. */
    public static final Coding<Image> CODING = layout(f -> new Image(
            f.field("the instances", v -> v.instances, counted(Instance.CODING)),
            f.field("the reserved bytes", v -> v.reservedBytes, unpadded())));

    /** Copies the collection. */
    public Image {
        instances = List.copyOf(instances);
    }

    /**
     * One form of a picture.
     *
     * @param width in points
     * @param height in points
     * @param scheme how its data is coded
     * @param fileId the identifier of the EF_IIDF that holds the data
     * @param offset where the data begins in that file
     * @param length its length, without any colour table
     */
    public record Instance(int width, int height, Coded<Scheme> scheme, Bytes fileId, int offset, int length) {
        static final Coding<Instance> CODING = layout(f -> new Instance(
                f.field("the width", v -> v.width, u8()),
                f.field("the height", v -> v.height, u8()),
                f.field("the scheme", v -> v.scheme, coded(Scheme.class)),
                f.field("the file ID", v -> v.fileId, bytes(2)),
                f.field("the offset", v -> v.offset, u16()),
                f.field("the length", v -> v.length, u16())));
    }

    /** The coding schemes of TS 31.102 Annex B. */
    public enum Scheme implements Coded.Numbered {
        BASIC(0x11),
        COLOUR(0x21),
        COLOUR_WITH_TRANSPARENCY(0x22);

        private final int code;

        Scheme(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
