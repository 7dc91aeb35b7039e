package io.usim4j.files.fiveg;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.content.Plmn;

/**
 * The temporary identity in 5GS (TS 23.003 2.10).
 *
 * @param plmn the network of the AMF that gave it
 * @param amfRegion the AMF region, 8 bits
 * @param amfSet the AMF set, 10 bits
 * @param amfPointer the AMF pointer, 6 bits
 * @param tmsi the 5G-TMSI, 4 bytes
 */
public record FiveGGuti(Plmn plmn, int amfRegion, int amfSet, int amfPointer, Bytes tmsi) {
    private static final int POINTER_BITS = 6;

    /** The 5GS mobile identity from its length on. One whose PLMN is not digits has been deleted. */
    static final Coding<FiveGGuti> CODING = Layouts.<FiveGGuti>layout(f -> {
                f.constant("the length of a 5G-GUTI", 0x00, 0x0B);
                // Only the type counts, not the filler beside it.
                if ((f.field("the type of identity", guti -> 0xF2, u8()) & 7) != 2) {
                    throw new IllegalArgumentException("The type of identity is not that of a 5G-GUTI");
                }
                Plmn plmn = f.field("the PLMN of the GUTI", FiveGGuti::plmn, Plmn.CODING);
                int region = f.field("the AMF region", FiveGGuti::amfRegion, u8());
                int amf = f.field("the AMF set", guti -> guti.amfSet() << POINTER_BITS | guti.amfPointer(), u16());
                return new FiveGGuti(
                        plmn, region, amf >> POINTER_BITS, amf & 0x3F, f.field("the TMSI", FiveGGuti::tmsi, bytes(4)));
            })
            .blankWhen(FiveGGuti::isDeleted);

    /** Checks the sizes of the AMF set and pointer. */
    public FiveGGuti {
        if (amfSet >>> 10 != 0 || amfPointer >>> POINTER_BITS != 0) {
            throw new IllegalArgumentException("An AMF set is 0 to 1023, and an AMF pointer 0 to 63");
        }
    }

    /** Terminals delete it with FF or 00, all through or after the header. */
    private static boolean isDeleted(Bytes field) {
        return !Plmn.fromBytes(field.slice(3, 6)).isPresent() || field.equals(Bytes.filled(field.length(), 0));
    }
}
