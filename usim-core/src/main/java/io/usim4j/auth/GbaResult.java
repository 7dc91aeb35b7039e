package io.usim4j.auth;

import io.usim4j.codec.Secret;

/** The answer to a {@link GbaChallenge}: a {@link Success} or a {@link SyncFailure}. */
public sealed interface GbaResult permits GbaResult.Success, SyncFailure {
    /** RES, to be used as it is: under GBA_U the card has flipped its last bit already. */
    record Success(Secret res) implements GbaResult {}
}
