package io.usim4j.auth;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.internal.ByteReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * AUTHENTICATE in the MBMS context's MSK update mode (TS 31.102 7.1.1.6). The result is the MIKEY verification
 * message, if the card made one. The library does not parse MIKEY, so checking the time stamp against EF_MUK (5.2.22)
 * is the caller's part.
 */
public final class MskUpdate extends AuthCommand<Optional<Bytes>> {
    private final Bytes mikey;

    private MskUpdate(Bytes mikey) {
        super(SecurityContext.MBMS, MbmsCoding.command(MbmsCoding.MSK_UPDATE, mikey));
        this.mikey = mikey;
    }

    /** The update that this MIKEY message carries. */
    public static MskUpdate of(Bytes mikey) {
        return new MskUpdate(mikey);
    }

    /** The MIKEY message. */
    public Bytes mikey() {
        return mikey;
    }

    @Override
    Optional<Bytes> read(ByteReader response) {
        return Optional.of(MbmsCoding.content(response).rest()).filter(message -> !message.isEmpty());
    }

    @Override
    Bytes write(Optional<Bytes> verification) {
        return MbmsCoding.response(verification.orElse(Bytes.EMPTY));
    }

    @Override
    @Nullable
    String ownMeaning(int statusWord) {
        return switch (statusWord) {
            case 0x6985 -> "the Ks_int_NAF for this BM-SC was overwritten; derive it again";
            case 0x6A88 -> "the card has no such MUK";
            case 0x9862 -> "incorrect MAC: the MIKEY message failed its integrity check";
            case 0x9865 -> "key freshness failure: the message uses the previous MUK; put the new B-TID into use";
            case 0x9866 -> "EF_MSK is full; delete an MSK";
            case 0x9867 -> "EF_MUK is full; delete a MUK";
            default -> null;
        };
    }
}
