package io.usim4j.eap;

import io.usim4j.Usim;
import io.usim4j.codec.Bytes;
import io.usim4j.error.UsimException;
import io.usim4j.files.WlanFiles;
import io.usim4j.files.wlan.ReauthenticationIdentity;
import io.usim4j.uicc.TransparentFile;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Temporary identities in DF_WLAN, where the card has it (TS 31.102 5.6.3, 5.6.4). They only save work, so a file that
 * is missing, damaged, too small or refused costs no authentication.
 */
final class WlanStorage {
    private static final Logger LOG = LoggerFactory.getLogger(WlanStorage.class);

    private final Usim usim;

    WlanStorage(Usim usim) {
        this.usim = usim;
    }

    Optional<Bytes> pseudonym(EapMethod method) {
        return usim.files()
                .tryRead(WlanFiles.PSEUDO)
                .value()
                .filter(name -> suits(method, name))
                .map(Bytes::ofUtf8);
    }

    void storePseudonym(Bytes pseudonym) {
        text(pseudonym).ifPresent(name -> attempt(() -> usim.files().update(WlanFiles.PSEUDO, name)));
    }

    /** Reads the state and erases it. One that cannot be erased is not used, as its counter could be used again. */
    Optional<Identities.Reauthentication> takeReauthentication(EapMethod method) {
        if (method == EapMethod.AKA_PRIME) {
            return Optional.empty();
        }
        return usim.application()
                .procedure(() -> usim.files()
                        .tryRead(WlanFiles.WRI)
                        .value()
                        .filter(stored -> suits(method, stored.identity())
                                && stored.masterKey().length() == SessionKeys.MK_LENGTH)
                        .filter(stored -> attempt(this::eraseReauthentication))
                        .map(stored -> new Identities.Reauthentication(
                                Bytes.ofUtf8(stored.identity()),
                                SessionKeys.fromMasterKey(stored.masterKey()),
                                stored.counter())));
    }

    private void eraseReauthentication() {
        TransparentFile file = usim.application().transparentFile(WlanFiles.WRI.path());
        file.update(0, Bytes.filled(file.size(), 0xFF));
    }

    /** Whether the card now has it. EF_WRI has no place for the three keys of EAP-AKA'. */
    boolean storeReauthentication(EapMethod method, Identities.Reauthentication state) {
        return method != EapMethod.AKA_PRIME
                && text(state.identity())
                        .filter(name -> suits(method, name))
                        .map(name ->
                                new ReauthenticationIdentity(name, state.keys().master(), state.counter()))
                        .filter(value -> attempt(() -> usim.files().update(WlanFiles.WRI, value)))
                        .isPresent();
    }

    /** The files do not name the method, but an identity's first character may name another. */
    private static boolean suits(EapMethod method, String name) {
        return Identities.isUsable(Bytes.ofUtf8(name))
                && Stream.of(EapMethod.values())
                        .noneMatch(other -> other != method && other.marks.indexOf(name.charAt(0)) >= 0);
    }

    private static Optional<String> text(Bytes identity) {
        return Optional.of(new String(identity.toArray(), StandardCharsets.UTF_8))
                .filter(name -> Bytes.ofUtf8(name).equals(identity));
    }

    private static boolean attempt(Runnable onCard) {
        try {
            onCard.run();
            return true;
        } catch (UsimException | IllegalArgumentException e) {
            LOG.debug("DF_WLAN is not used: {}", e.getClass().getSimpleName());
            return false;
        }
    }
}
