package io.usim4j.keys;

import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.codec.internal.SuciText;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.fiveg.RoutingIndicator;
import io.usim4j.files.fiveg.SuciCalculationInfo;
import io.usim4j.files.fiveg.SupiNai;
import java.nio.charset.StandardCharsets;
import java.security.Provider;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Calculates a SUCI in the terminal from the values of the card's files (TS 33.501 6.12.2, Annex C). It takes the first
 * scheme that it knows, and a fresh ephemeral key each time.
 *
 * <p>The null scheme, which conceals nothing, is used only if the card lists it first, lists no scheme, or has no key
 * for the scheme. A key that is bad is a {@link MalformedDataException}. A list with no scheme that is known here, or a
 * platform without the scheme's curve, is a {@link ServiceNotAvailableException}.
 */
public final class SuciCalculator {
    static final SuciCalculationInfo NOT_PROVISIONED = new SuciCalculationInfo(List.of(), Optional.empty(), List.of());

    private static final int SUCI_OBJECT = 0xA1;

    /** The scheme, the identifier of its key, and its output. */
    private record Concealed(int scheme, int keyId, Bytes output) {}

    private final Ecies ecies;

    SuciCalculator(@Nullable Provider provider) {
        this.ecies = new Ecies(provider);
    }

    /** With the platform's cryptography. Android has profile A's X25519 from version 13 on. */
    public static SuciCalculator create() {
        return new SuciCalculator(null);
    }

    /** With a provider's key pairs and key agreement. */
    public static SuciCalculator using(Provider provider) {
        return new SuciCalculator(provider);
    }

    /** The SUCI of an IMSI whose MNC has this many digits, 2 or 3. */
    public Suci conceal(Imsi imsi, int mncLength, RoutingIndicator routing, SuciCalculationInfo info) {
        Plmn home = new Plmn(imsi.mcc(), imsi.mnc(mncLength));
        Concealed msin = conceal(Bcd.encode(imsi.digits().substring(home.mcc().length() + mncLength)), info);
        return suci(
                IdentityContext.SUCI,
                Bytes.of(0x01),
                home.bytes(),
                Bcd.encode((routing.digits() + "FFF").substring(0, 4)),
                Bytes.of(msin.scheme(), msin.keyId()),
                msin.output());
    }

    /** The SUCI of a SUPI that is a NAI. That of a line or a cable always has the null scheme (TS 23.003 2.2B). */
    public Suci conceal(SupiNai supi, RoutingIndicator routing, SuciCalculationInfo info) {
        int at = supi.nai().lastIndexOf('@');
        if (at < 0 || at == supi.nai().length() - 1) {
            throw new MalformedDataException("EF_SUPI_NAI", 0, "a SUPI has the form user@realm");
        }
        Concealed user = conceal(
                Bytes.ofUtf8(supi.nai().substring(0, at)), supi.type() == SupiNai.Type.NSI ? info : NOT_PROVISIONED);
        String clear = new String(user.output().toArray(), StandardCharsets.UTF_8);
        // TS 23.003 and TS 24.501 number a line and a cable the other way round.
        int type = supi.type() == SupiNai.Type.NSI ? 1 : supi.type() == SupiNai.Type.GLI ? 2 : 3;
        int format = type == 1 ? 0x11 : type == 2 ? 0x31 : 0x21;
        String name = SuciText.userName(type, routing.digits(), user.scheme(), user.keyId(), user.output(), clear);
        return suci(
                IdentityContext.SUCI,
                Bytes.of(format),
                Bytes.ofUtf8(name + supi.nai().substring(at)));
    }

    static Suci suci(IdentityContext context, Bytes... parts) {
        return context.parseResponse(Tlv.of(SUCI_OBJECT, Bytes.concat(parts)).encode());
    }

    private Concealed conceal(Bytes input, SuciCalculationInfo info) {
        Concealed clear = new Concealed(0, 0, input);
        for (SuciCalculationInfo.Scheme scheme : info.schemes()) {
            if (scheme.identifier() == 0) {
                return clear;
            }
            for (EciesProfile profile : EciesProfile.values()) {
                if (profile.identifier == scheme.identifier()) {
                    return keyOf(scheme, info)
                            .map(key -> new Concealed(
                                    profile.identifier, key.identifier(), ecies.conceal(profile, key.key(), input)))
                            .orElse(clear);
                }
            }
        }
        if (!info.schemes().isEmpty()) {
            throw new ServiceNotAvailableException(
                    "EF_SUCI_Calc_Info allows neither profile A nor B nor the null scheme, so no SUCI can be calculated");
        }
        return clear;
    }

    /** Empty if no key is provisioned. An index past the end of the keys that are there is damage. */
    private static Optional<SuciCalculationInfo.PublicKey> keyOf(
            SuciCalculationInfo.Scheme scheme, SuciCalculationInfo info) {
        int count = info.keys().map(List::size).orElse(0);
        if (count > 0 && scheme.keyIndex() > count) {
            throw new MalformedDataException(
                    "EF_SUCI_Calc_Info", 0, "a scheme names key " + scheme.keyIndex() + ", but the list has " + count);
        }
        return info.keyOf(scheme);
    }
}
