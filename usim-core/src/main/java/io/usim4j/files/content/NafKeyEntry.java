package io.usim4j.files.content;

import io.usim4j.codec.Bytes;

/**
 * A record of EF_GBANL: a NAF for which the card holds a key (TS 31.102 4.2.83).
 *
 * @param nafId the NAF's name in UTF-8, then five bytes that identify the Ua protocol
 * @param btid the bootstrap that the key comes from
 */
public record NafKeyEntry(Bytes nafId, String btid) {}
