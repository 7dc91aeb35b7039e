package io.usim4j.auth;

import io.usim4j.codec.Bytes;

/**
 * The Key Identifier of a Ks_local (TS 31.102 7.1.2.6.1, table 5). The fields' sizes and codings belong to TS 33.110,
 * so they are opaque here.
 */
public record LocalKeyId(
        NafId nafId, Bytes terminalId, Bytes terminalApplication, Bytes uiccApplication, Bytes randx) {}
