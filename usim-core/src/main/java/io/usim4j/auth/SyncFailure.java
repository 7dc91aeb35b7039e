package io.usim4j.auth;

import io.usim4j.codec.Bytes;

/** The challenge is genuine, but its sequence number is out of range. AUTS lets the network resynchronise. */
public record SyncFailure(Bytes auts) implements AkaResult, GbaResult {}
