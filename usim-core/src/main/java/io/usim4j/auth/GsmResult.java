package io.usim4j.auth;

import io.usim4j.codec.Secret;

/** The answer to a {@link GsmChallenge}: SRES of 4 bytes and Kc of 8. */
public record GsmResult(Secret sres, Secret kc) {}
