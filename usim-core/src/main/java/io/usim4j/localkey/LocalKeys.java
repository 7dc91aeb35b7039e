package io.usim4j.localkey;

import io.usim4j.auth.LocalKeyCheck;
import io.usim4j.auth.LocalKeyDerivation;
import io.usim4j.auth.LocalKeyId;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.IsimFiles;
import io.usim4j.files.RecordEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.Gba;
import io.usim4j.gba.NafKey;
import io.usim4j.uicc.Application;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The NAF Key Centers of one USIM or ISIM, and the keys established through them.
 *
 * <p>Every call throws {@link ServiceNotAvailableException} unless the card has both GBA and Local Key Establishment,
 * and can fail as {@link Application} says of files.
 */
public final class LocalKeys {
    private static final Logger LOG = LoggerFactory.getLogger(LocalKeys.class);

    private final Application application;
    private final CardFiles files;
    private final Gba gba;
    private final RecordEf<String> addresses;

    private LocalKeys(Application application, Gba gba) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.gba = gba;
        this.addresses = application.aid().startsWith(Application.ISIM) ? IsimFiles.NAFKCA : UsimFiles.NAFKCA;
    }

    /** For an application that was opened by hand; {@code Usim.localKeys()} is the usual way. */
    public static LocalKeys of(Application application, Gba gba) {
        return new LocalKeys(application, gba);
    }

    /** The addresses in EF_NAFKCA, best first. */
    public List<String> keyCenters() {
        return files.read(addresses);
    }

    /** Whether the card still holds this key. It evicts the least recently used when it runs out of room. */
    public boolean isAvailable(LocalKeyId id) {
        return application.procedure(() -> {
            files.require(addresses);
            return LocalKeyCheck.of(id).sendTo(application);
        });
    }

    /**
     * Establishes a key through the first Key Center that can be reached, bootstrapping first if need be.
     *
     * @throws NetworkException if the BSF fails, no Key Center can be reached, or one refuses
     * @throws CardRefusedException if the card's policy forbids the key, or the card derives another
     * @throws MalformedDataException if the card's response MAC is wrong; the key is wiped then
     */
    public LocalKey establish(LocalKeySpec spec, Bsf bsf, KeyCenter keyCenter) {
        List<String> centers = keyCenters();
        if (centers.isEmpty()) {
            throw new ServiceNotAvailableException("EF_NAFKCA lists no NAF Key Center");
        }
        Bytes iccid = application.transparentFile(UsimFiles.ICCID.path()).readFirst(10);
        List<String> failures = new ArrayList<>();
        for (String address : centers) {
            Optional<LocalKeyId> id = keyId(spec, address, failures);
            if (id.isPresent()) {
                // Deriving Ks_ext_NAF is what makes the card hold this centre's Ks_int_NAF.
                NafKey nafKey = gba.nafKey(bsf, id.get().nafId());
                nafKey.key().wipe();
                KeyCenter.Request request = new KeyCenter.Request(address, nafKey.btid(), iccid, id.get());
                Optional<KeyCenter.Grant> grant = ask(keyCenter, request, failures);
                if (grant.isPresent()) {
                    return deriveOnCard(request, grant.get(), spec.macLength());
                }
            }
        }
        throw new NetworkException(
                NetworkException.Reason.UNREACHABLE,
                "No NAF Key Center could be reached: " + String.join("; ", failures));
    }

    private static Optional<LocalKeyId> keyId(LocalKeySpec spec, String address, List<String> failures) {
        try {
            return Optional.of(spec.keyIdAt(address));
        } catch (IllegalArgumentException e) {
            failures.add("an address in EF_NAFKCA is unusable (" + e.getMessage() + ")");
            return Optional.empty();
        }
    }

    private static Optional<KeyCenter.Grant> ask(
            KeyCenter keyCenter, KeyCenter.Request request, List<String> failures) {
        try {
            return Optional.of(keyCenter.requestKey(request));
        } catch (IOException | UncheckedIOException | NetworkException e) {
            if (e instanceof NetworkException refusal && refusal.reason() != NetworkException.Reason.UNREACHABLE) {
                throw refusal;
            }
            LOG.debug("A Key Center is unreachable", e);
            failures.add(request.address() + " (" + e.getMessage() + ")");
            return Optional.empty();
        }
    }

    private LocalKey deriveOnCard(KeyCenter.Request request, KeyCenter.Grant grant, int macLength) {
        try {
            Bytes requestMac = LocalKeyMacs.request(request, grant, macLength);
            Bytes responseMac = LocalKeyDerivation.of(request.keyId(), grant.counterLimit(), requestMac)
                    .sendTo(application);
            if (!LocalKeyMacs.isResponse(grant.key(), responseMac)) {
                throw new MalformedDataException(
                        "AUTHENTICATE response", 0, "the response MAC is wrong, so the card does not hold this key");
            }
            return new LocalKey(request, grant);
        } catch (UsimException e) {
            grant.key().wipe();
            throw e;
        }
    }
}
