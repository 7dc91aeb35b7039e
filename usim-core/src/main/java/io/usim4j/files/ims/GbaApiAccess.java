package io.usim4j.files.ims;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.lv;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;

/**
 * A record of EF_AC_GBAUAPI: an applet that may use the GBA_U key of a NAF.
 *
 * @param aid the applet
 * @param nafId the NAF's name in UTF-8, then five bytes that identify the Ua protocol
 */
public record GbaApiAccess(Bytes aid, Bytes nafId) {
    /** How the value is coded. */
    public static final Coding<GbaApiAccess> CODING = SharedCodings.<GbaApiAccess>object(layout(f -> new GbaApiAccess(
            f.field("the AID", v -> v.aid, lv(bytes())), f.field("the NAF ID", v -> v.nafId, lv(bytes())))));
}
