package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import java.util.Optional;

/**
 * A location area or a tracking area. Terminals leave all sorts of bytes in the PLMN of a deleted one, so those are
 * kept as they are.
 *
 * @param plmnBytes the three bytes of the PLMN
 * @param code the LAC or the TAC; 0000 and FFFE mark a deleted area
 */
public record AreaIdentity(Bytes plmnBytes, int code) {
    /** The coding in five bytes (TS 24.008 10.5.1.3). */
    static final Coding<AreaIdentity> CODING = layout(f -> new AreaIdentity(
            f.field("the PLMN", v -> v.plmnBytes, bytes(3)), f.field("the area code", v -> v.code, u16())));

    /** Checks the sizes. */
    public AreaIdentity {
        Require.length("A PLMN", plmnBytes, 3);
        Require.twoBytes("An area code", code);
    }

    /** An area of this network. */
    public static AreaIdentity of(Plmn plmn, int code) {
        return new AreaIdentity(plmn.bytes(), code);
    }

    /** The network, if the bytes name one. */
    public Optional<Plmn> plmn() {
        return Plmn.fromBytes(plmnBytes);
    }
}
