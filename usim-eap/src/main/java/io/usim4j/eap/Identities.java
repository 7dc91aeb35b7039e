package io.usim4j.eap;

import io.usim4j.Usim;
import io.usim4j.auth.IdentityContext;
import io.usim4j.codec.Bytes;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.content.Plmn;
import io.usim4j.uicc.internal.Internals;
import io.usim4j.uicc.internal.SessionLife;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that the peer goes by, and the keys that belong to them (RFC 4187 4.1, TS 23.003 14 and 19.3). */
final class Identities {
    /** What the server may ask for, from the most private to the least. */
    enum Kind {
        ANY(Attribute.ANY_ID_REQ),
        FULL_AUTHENTICATION(Attribute.FULLAUTH_ID_REQ),
        PERMANENT(Attribute.PERMANENT_ID_REQ);

        final Attribute request;

        Kind(Attribute request) {
            this.request = request;
        }
    }

    /** What a fast re-authentication needs. The counter is the last one used, and 0 after a full authentication. */
    record Reauthentication(Bytes identity, SessionKeys keys, int counter) {}

    private record Offer(EapMethod method, Reauthentication state) {}

    static final String EPC_PREFIX = "nai.epc.";

    /** RFC 7542 2.3. */
    private static final int MAX_NAI = 253;

    private final Usim usim;
    private final Supplier<String> realms;
    private final String networkName;
    private final WlanStorage storage;
    private final Map<EapMethod, Bytes> pseudonyms = new EnumMap<>(EapMethod.class);

    /** Any thread that ends the card's session empties this. */
    private final Map<EapMethod, Reauthentication> reauthentications = new ConcurrentHashMap<>();

    private final Runnable wipe = this::wipeRemembered;
    private @Nullable SessionLife life;
    private @Nullable Offer offer;

    /** The method whose identity for a full authentication was sent last, so that the card need not be asked again. */
    private @Nullable EapMethod settled;

    private String supi = "";
    private String realm = "";
    private Bytes lastSent = Bytes.EMPTY;

    Identities(Usim usim, Supplier<String> realms, String networkName) {
        this.usim = usim;
        this.realms = realms;
        this.networkName = networkName;
        this.storage = new WlanStorage(usim);
    }

    static boolean isFiveG(String networkName) {
        return networkName.startsWith("5G:");
    }

    /** Starts an exchange by asking the card who it is, so that nothing of another card's is used. */
    void begin() {
        end();
        String now = withCard(() -> {
            String current = usim.keys().supi();
            realm = current.contains("@") ? current.substring(current.lastIndexOf('@') + 1) : realms.get();
            return current;
        });
        if (!now.equals(supi)) {
            pseudonyms.clear();
            wipeRemembered();
        }
        supi = now;
    }

    /** The realm that TS 23.003 derives from the IMSI. */
    static String homeRealm(Usim usim, String prefix) {
        Plmn home = usim.homePlmn()
                .orElseThrow(() -> new ServiceNotAvailableException("The EAP identity is unknown, as EF_AD does not say"
                        + " whether the MNC has 2 or 3 digits; give the length with mncLength (--mnc-length)"));
        return prefix + home.domainLabels() + ".3gppnetwork.org";
    }

    /** Runs one procedure, and ties all keys to the session in which the card answered. */
    <T> T withCard(Supplier<T> procedure) {
        return usim.application().procedure(() -> {
            T result = procedure.get();
            SessionLife now = Internals.of(usim.application()).life();
            if (!now.equals(life)) {
                release();
                life = now;
                now.onEnd(wipe);
            }
            return result;
        });
    }

    boolean cardHasGone() {
        return life != null && life.hasEnded();
    }

    Bytes supi() {
        return Bytes.ofUtf8(supi);
    }

    /** The most private identity of this kind, which from now on is the one that enters the keys. */
    Bytes choose(EapMethod method, Kind kind) {
        // TS 33.501 F.2.
        Rejection.unless(
                kind != Kind.PERMANENT || !isFiveG(networkName), "The server asked for the permanent identity in 5G");
        if (method == settled && kind != Kind.PERMANENT) {
            return lastSent;
        }
        if (offer != null && (kind != Kind.ANY || offer.method() != method)) {
            withdrawOffer();
        }
        if (kind == Kind.ANY && offer == null) {
            // An identity for re-authentication is used in one exchange only (4.1.1.8).
            Reauthentication remembered = reauthentications.remove(method);
            (remembered == null ? storage.takeReauthentication(method) : Optional.of(remembered))
                    .ifPresent(state -> offer = new Offer(method, state));
        }
        if (offer != null) {
            // TS 23.003 19.3.4 completes it with the realm. RFC 4186 10.11 has the server give one where it is needed.
            Bytes identity = offer.state().identity();
            lastSent = realm.startsWith(EPC_PREFIX) ? inRealm(identity) : identity;
        } else if (isFiveG(networkName)) {
            // RFC 9048 5.3.2: in 5G the permanent identity is never sent in clear.
            IdentityContext context = networkName.equals("5G:NSWO") ? IdentityContext.SUCI_NSWO : IdentityContext.SUCI;
            lastSent = Bytes.ofUtf8(usim.suci(context).toNai());
        } else {
            Optional<Bytes> pseudonym = kind == Kind.PERMANENT ? Optional.empty() : pseudonym(method);
            lastSent = pseudonym.map(this::inRealm).orElse(permanent(method));
        }
        settled = offer == null ? method : null;
        return lastSent;
    }

    private Optional<Bytes> pseudonym(EapMethod method) {
        return pseudonyms.containsKey(method) ? Optional.of(pseudonyms.get(method)) : storage.pseudonym(method);
    }

    private Bytes permanent(EapMethod method) {
        return supi.contains("@") ? supi() : inRealm(Bytes.ofUtf8(method.marks.charAt(0) + supi));
    }

    private Bytes inRealm(Bytes user) {
        for (int i = 0; i < user.length(); i++) {
            if (user.get(i) == '@') {
                return user;
            }
        }
        return Bytes.concat(user, Bytes.ofUtf8("@" + realm));
    }

    /** The identity that enters the keys: the last one sent, or the permanent one if the server asked for none. */
    Bytes lastSent(EapMethod method) {
        return lastSent.isEmpty() ? permanent(method) : lastSent;
    }

    boolean isOffering() {
        return offer != null;
    }

    /** The state behind the identity last sent, whose keys are then the caller's. */
    Optional<Reauthentication> takeOffered(EapMethod method) {
        if (offer == null || offer.method() != method || cardHasGone()) {
            return Optional.empty();
        }
        Reauthentication state = offer.state();
        offer = null;
        return Optional.of(state);
    }

    /** Keeps what a successful exchange gave. An identity that it did not give is empty. */
    void keep(EapMethod method, Bytes pseudonym, Reauthentication next) {
        if (isUsable(pseudonym)) {
            pseudonyms.put(method, pseudonym);
            storage.storePseudonym(pseudonym);
        }
        Optional.ofNullable(reauthentications.remove(method))
                .ifPresent(old -> old.keys().wipe());
        if (isUsable(next.identity()) && !storage.storeReauthentication(method, next)) {
            reauthentications.put(method, next);
        } else {
            next.keys().wipe();
        }
        if (cardHasGone()) {
            wipeRemembered();
        }
    }

    static boolean isUsable(Bytes identity) {
        return !identity.isBlank() && identity.length() <= MAX_NAI;
    }

    /** Ends an exchange. */
    void end() {
        withdrawOffer();
        lastSent = Bytes.EMPTY;
        settled = null;
    }

    /** Wipes every key, and leaves the card's session. */
    void release() {
        withdrawOffer();
        wipeRemembered();
        if (life != null) {
            life.cancel(wipe);
            life = null;
        }
    }

    private void withdrawOffer() {
        if (offer != null) {
            offer.state().keys().wipe();
            offer = null;
        }
    }

    private void wipeRemembered() {
        for (EapMethod method : EapMethod.values()) {
            Optional.ofNullable(reauthentications.remove(method))
                    .ifPresent(state -> state.keys().wipe());
        }
    }
}
