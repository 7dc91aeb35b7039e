package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the Local Key Establishment context's key derivation mode (TS 31.102 7.1.2.6.1). The result is the
 * card's response MAC, not yet checked; {@code LocalKeys.establish} is the whole procedure.
 */
public final class LocalKeyDerivation extends AuthCommand<Bytes> {
    private final LocalKeyId keyId;
    private final Bytes counterLimit;
    private final Bytes mac;

    private LocalKeyDerivation(LocalKeyId keyId, Bytes counterLimit, Bytes mac) {
        super(
                SecurityContext.LOCAL_KEY,
                LocalKeyCoding.frame(
                        LocalKeyCoding.KEY_DERIVATION,
                        Tlv.of(LocalKeyCoding.COUNTER_LIMIT, counterLimit),
                        Tlv.of(LocalKeyCoding.MAC, mac),
                        LocalKeyCoding.keyId(keyId)));
        this.keyId = keyId;
        this.counterLimit = counterLimit;
        this.mac = mac;
    }

    /** Asks the card to derive this key. */
    public static LocalKeyDerivation of(LocalKeyId keyId, Bytes counterLimit, Bytes mac) {
        return new LocalKeyDerivation(keyId, counterLimit, mac);
    }

    /** The Key Identifier. */
    public LocalKeyId keyId() {
        return keyId;
    }

    /** The Counter Limit. */
    public Bytes counterLimit() {
        return counterLimit;
    }

    /** The request MAC. */
    public Bytes mac() {
        return mac;
    }

    @Override
    Bytes read(ByteReader response) {
        return LocalKeyCoding.success(response).child(LocalKeyCoding.MAC).value();
    }

    @Override
    Bytes write(Bytes responseMac) {
        return LocalKeyCoding.frame(SUCCESS, Tlv.of(LocalKeyCoding.MAC, responseMac));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return switch (statusWord) {
            case 0x6985 -> "refused by card policy for this terminal or pair of applications";
            case 0x6A88 -> "the card has no Ks_int_NAF for this NAF_ID; derive the Key Center's key first";
            case 0x9862 -> "incorrect MAC: the card derived another Ks_local than the request was made with";
            default -> null;
        };
    }
}
