package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.codec.internal.ByteReader;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the MBMS context's MTK generation mode (TS 31.102 7.1.1.8). Checking the message's time stamp against
 * EF_MSK (5.2.23) is the caller's part.
 *
 * <p>The result is the MTK followed by any salt, as one value: the card sends no lengths, and their sizes belong to TS
 * 33.246, against which the library has not been checked.
 */
public final class MtkGeneration extends AuthCommand<Secret> {
    private final Bytes mikey;

    private MtkGeneration(Bytes mikey) {
        super(SecurityContext.MBMS, MbmsCoding.command(MbmsCoding.MTK_GENERATION, mikey));
        this.mikey = mikey;
    }

    /** Asks for the MTK that this MIKEY message carries. */
    public static MtkGeneration of(Bytes mikey) {
        return new MtkGeneration(mikey);
    }

    /** The MIKEY message. */
    public Bytes mikey() {
        return mikey;
    }

    @Override
    Secret read(ByteReader response) {
        ByteReader content = MbmsCoding.content(response);
        if (content.remaining() == 0) {
            throw content.malformed("there is no MTK");
        }
        return Secret.of(content.rest());
    }

    @Override
    Bytes write(Secret mtkAndSalt) {
        return MbmsCoding.response(Bytes.of(mtkAndSalt.reveal()));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return switch (statusWord) {
            case 0x6985 -> "the MSK has been invalidated";
            case 0x6A88 -> "the card has no such MSK";
            case 0x9862 -> "incorrect MAC: the MIKEY message failed its integrity check";
            case 0x9865 -> "key freshness failure: the MTK ID is stale";
            default -> null;
        };
    }
}
