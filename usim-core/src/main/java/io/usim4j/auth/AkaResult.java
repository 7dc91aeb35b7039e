package io.usim4j.auth;

import io.usim4j.codec.Secret;
import java.util.Optional;

/** The answer to an {@link AkaChallenge}: a {@link Success} or a {@link SyncFailure}. */
public sealed interface AkaResult permits AkaResult.Success, SyncFailure {
    /** RES of 4 to 16 bytes and the keys. Kc comes only from a card with service 27, GSM access. */
    record Success(Secret res, Secret ck, Secret ik, Optional<Secret> kc) implements AkaResult {}
}
