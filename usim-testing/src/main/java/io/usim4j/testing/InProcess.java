package io.usim4j.testing;

import io.usim4j.IdentityModule;
import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.LocalKeyId;
import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.NetworkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.gba.Bsf;
import io.usim4j.gba.GbaMode;
import io.usim4j.localkey.KeyCenter;
import io.usim4j.localkey.LocalKey;
import io.usim4j.localkey.LocalKeySpec;
import io.usim4j.testkit.Challenge;
import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import java.io.UncheckedIOException;

/**
 * The test kit's network as the library's interfaces, with no socket. The kit knows nothing of the library, so that it
 * can test any terminal, and this class is all that stands between the two.
 *
 * <pre>{@code
 * GbaSession session = usim.gba().bootstrap(InProcess.bsf(card));
 * LocalKey key = InProcess.localKey(usim, TestBsf.create(card));
 * }</pre>
 *
 * <p>What the kit refuses reaches the caller as a {@link NetworkException}, as it would from a real server.
 */
public final class InProcess {
    private static final Bytes TERMINAL_ID = Bytes.ofUtf8("usim4j");

    private InProcess() {}

    /** A challenge of the kit's network, as a command. */
    public static AkaChallenge aka(Challenge challenge) {
        return AkaChallenge.of(challenge.rand(), challenge.autn());
    }

    /** A new BSF for this card, for a test that does not look at the BSF. */
    public static Bsf bsf(SoftwareCard card) {
        return bsf(TestBsf.create(card));
    }

    /** This BSF. It resynchronises when the card asks, and takes a TMPI. */
    public static Bsf bsf(TestBsf server) {
        return new InProcessBsf(server);
    }

    /** This NAF Key Center. */
    public static KeyCenter keyCenter(TestKeyCenter center) {
        return request -> {
            LocalKeyId id = request.keyId();
            KeyIdentifier same = KeyIdentifier.of(
                    id.nafId().bytes().toArray(),
                    id.terminalId().toArray(),
                    id.terminalApplication().toArray(),
                    id.uiccApplication().toArray(),
                    id.randx().toArray());
            try {
                TestKeyCenter.Grant grant =
                        center.request(request.btid(), request.iccid().toArray(), same);
                return KeyCenter.Grant.of(Secret.of(grant.key()), Bytes.of(grant.counterLimit()))
                        .until(grant.expiry());
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } catch (IllegalArgumentException e) {
                throw refused(e);
            }
        };
    }

    /**
     * Establishes a local key through this BSF and a Key Center behind it, and bootstraps first unless the card has a live
     * session with it. The Terminal_ID is {@code usim4j}, and the Ua protocol is HTTP Digest.
     *
     * @throws ServiceNotAvailableException if the card lacks the service, or lists no Key Center
     * @throws NetworkException if the BSF is another card's
     */
    public static LocalKey localKey(IdentityModule module, TestBsf server) {
        if (module.gba().mode() == GbaMode.GBA_U
                && module.gba()
                        .liveSession()
                        .flatMap(live -> server.find(live.btid()))
                        .isEmpty()) {
            module.gba().bootstrap(bsf(server));
        }
        LocalKeySpec spec = LocalKeySpec.builder(TERMINAL_ID, NafId::httpDigest).build();
        return module.localKeys().establish(spec, bsf(server), keyCenter(TestKeyCenter.create(server)));
    }

    static NetworkException refused(IllegalArgumentException answer) {
        return new NetworkException(NetworkException.Reason.REFUSED, String.valueOf(answer.getMessage()), answer);
    }
}
