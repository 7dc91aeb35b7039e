package io.usim4j.auth;

import io.usim4j.apdu.StatusWord;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the Local Key Establishment context's key availability check mode (TS 31.102 7.1.2.6.2). The result
 * is whether the card holds the key; a card says no with 6A88 and no data.
 */
public final class LocalKeyCheck extends AuthCommand<Boolean> {
    private final LocalKeyId keyId;

    private LocalKeyCheck(LocalKeyId keyId) {
        super(
                SecurityContext.LOCAL_KEY,
                LocalKeyCoding.frame(LocalKeyCoding.AVAILABILITY_CHECK, LocalKeyCoding.keyId(keyId)));
        this.keyId = keyId;
    }

    /** Asks about this key. */
    public static LocalKeyCheck of(LocalKeyId keyId) {
        return new LocalKeyCheck(keyId);
    }

    /** The Key Identifier. */
    public LocalKeyId keyId() {
        return keyId;
    }

    @Override
    Boolean read(ByteReader response) {
        LocalKeyCoding.success(response);
        return true;
    }

    @Override
    Bytes write(Boolean available) {
        return available ? LocalKeyCoding.frame(SUCCESS) : Bytes.EMPTY;
    }

    @Override
    Optional<Boolean> resultOf(StatusWord status) {
        return status.value() == 0x6A88 ? Optional.of(false) : Optional.empty();
    }

    @Override
    int responseLength() {
        return write(true).length();
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return statusWord == 0x6985 ? "refused by card policy" : null;
    }
}
