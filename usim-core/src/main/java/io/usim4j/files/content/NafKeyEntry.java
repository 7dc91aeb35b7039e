package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.utf8;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.Padding;

/**
 * A record of EF_GBANL: a NAF for which the card holds a key (TS 31.102 4.2.83).
 *
 * @param nafId the NAF's name in UTF-8, then five bytes that identify the Ua protocol
 * @param btid the bootstrap that the key comes from
 */
public record NafKeyEntry(Bytes nafId, String btid) {
    /** How the value is coded. */
    public static final Coding<NafKeyEntry> CODING = Padding.lenient(f -> new NafKeyEntry(
            f.tagged(0x80, "the NAF ID", v -> v.nafId, bytes()), f.tagged(0x81, "the B-TID", v -> v.btid, utf8())));
}
