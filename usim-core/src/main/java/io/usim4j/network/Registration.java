package io.usim4j.network;

import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.GsmAccessFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EpsLocationInformation;
import io.usim4j.files.content.LocationInformation;
import io.usim4j.files.content.PacketLocationInformation;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.UpdateStatus;
import io.usim4j.files.fiveg.FiveGAuthenticationKeys;
import io.usim4j.files.fiveg.FiveGAuthenticationKeys.Extended;
import io.usim4j.files.fiveg.FiveGLocationInformation;
import io.usim4j.files.fiveg.FiveGSecurityContext;
import io.usim4j.files.network.CipheringKeys;
import io.usim4j.files.network.EpsSecurityContext;
import io.usim4j.files.network.GsmCipheringKey;
import io.usim4j.files.network.StartValues;
import io.usim4j.uicc.Application;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What the card keeps of the terminal's registration: locations, keys and NAS security contexts (TS 31.102 5.2). These
 * files wear a card out, so every change reads first, writes only what differs, and returns whether it wrote.
 *
 * <p>A key that the card does not store, or whose file is blank, invalid or damaged, is read as empty. Storing throws
 * {@link ServiceNotAvailableException} if the card leaves that file to the terminal, and {@link NoSpaceException} if the
 * file is too small. Each call throws {@link PinException} if the PIN is needed, {@link CardRefusedException} if a
 * file that the card announces is missing or cannot be written, and {@link LinkException} if the link fails, after which a
 * change may have been made.
 */
public final class Registration {
    private final Application application;
    private final CardFiles files;

    private Registration(Application application) {
        this.application = application;
        this.files = CardFiles.of(application);
    }

    /** The registration state of this USIM. Nothing is sent until it is used. */
    public static Registration of(Application application) {
        return new Registration(application);
    }

    /** Whether the card stores this domain's state. If not, the terminal keeps it, together with the SUPI. */
    public boolean isOnCard(Domain domain) {
        return files.isAvailable(LocationFiles.of(domain));
    }

    /** The last location in each domain. A file that is missing or damaged is among its problems. */
    public Locations locations() {
        return run(Locations::read);
    }

    /** Stores EF_LOCI. If the card refuses with 6581, a memory problem, the terminal must stop 2G and 3G (5.2.5). */
    public boolean store(LocationInformation location) {
        return run(card -> card.write(UsimFiles.LOCI, location));
    }

    /** Stores EF_PSLOCI. */
    public boolean store(PacketLocationInformation location) {
        return run(card -> card.write(UsimFiles.PSLOCI, location));
    }

    /** Stores EF_EPSLOCI. */
    public boolean store(EpsLocationInformation location) {
        return run(card -> card.write(UsimFiles.EPSLOCI, location));
    }

    /**
     * Stores the location in one of the two domains of 5GS.
     *
     * @throws IllegalArgumentException for another domain
     */
    public boolean store(Domain domain, FiveGLocationInformation location) {
        return run(card -> card.write(LocationFiles.of5gs(domain), location));
    }

    /**
     * Changes a domain's update status, and nothing else.
     *
     * @throws MalformedDataException if the location file is damaged
     */
    public boolean setStatus(Domain domain, UpdateStatus status) {
        return run(card -> LocationFiles.mark(card, domain, status, false));
    }

    /**
     * Deletes a domain's keys, and then its temporary identity and area, as most rejections call for. A power cut in
     * between leaves no key. It does nothing for a domain that the card does not store.
     *
     * @throws IllegalArgumentException if the status is {@link UpdateStatus#UPDATED}
     */
    public boolean invalidate(Domain domain, UpdateStatus status) {
        if (status == UpdateStatus.UPDATED) {
            throw new IllegalArgumentException("A registration that is deleted cannot be updated");
        }
        return run(card -> {
            boolean keys = invalidateKeys(domain);
            return (isOnCard(domain) && LocationFiles.mark(card, domain, status, true)) || keys;
        });
    }

    /**
     * Marks a domain's keys or security contexts as invalid, and overwrites them. In EPS and 5GS, call it when a
     * registration begins, so that no NAS COUNT can be used twice after a power cut (TS 33.401 7.2.5.2.1).
     */
    public boolean invalidateKeys(Domain domain) {
        return run(card -> switch (domain) {
            case CS, PS -> {
                boolean keys = clear(keysFile(domain), CipheringKeys::isValid, CipheringKeys.none());
                yield clear(kcFile(domain), GsmCipheringKey::isValid, GsmCipheringKey.none()) || keys;
            }
            case EPS -> erase(UsimFiles.EPSNSC, 1, EpsSecurityContext::isValid);
            case FIVE_GS, FIVE_GS_NON_3GPP -> {
                boolean first = erase(contextFile(domain), 1, FiveGSecurityContext::isValid);
                yield (hasTwoContexts() && erase(contextFile(domain), 2, FiveGSecurityContext::isValid)) || first;
            }
        });
    }

    /**
     * CK and IK of CS or PS, if they are valid.
     *
     * @throws IllegalArgumentException for another domain
     */
    public Optional<CipheringKeys> keys(Domain domain) {
        return valid(files.tryRead(keysFile(domain)), CipheringKeys::isValid);
    }

    /**
     * Stores CK and IK of CS or PS, as each AKA there calls for (5.2.1).
     *
     * @throws IllegalArgumentException for another domain
     */
    public boolean store(Domain domain, CipheringKeys keys) {
        return run(card -> card.write(keysFile(domain), keys));
    }

    /**
     * Kc of CS or PS, if it is valid.
     *
     * @throws IllegalArgumentException for another domain
     */
    public Optional<GsmCipheringKey> gsmKey(Domain domain) {
        return valid(files.tryRead(kcFile(domain)), GsmCipheringKey::isValid);
    }

    /**
     * Stores Kc of CS or PS. The Kc that an AKA for EPS or 5GS also gives is not to be stored.
     *
     * @throws IllegalArgumentException for another domain
     */
    public boolean store(Domain domain, GsmCipheringKey key) {
        return run(card -> card.write(kcFile(domain), key));
    }

    /**
     * The START values to use after power-on (TS 33.102 6.4.3). Keys that have reached EF_THRESHOLD are deleted, and a
     * domain with no keys starts at 0. The card's values are then set to the threshold, so that the keys end unless
     * {@link #store(StartValues)} is called at power-off.
     *
     * @throws MalformedDataException if EF_START-HFN or EF_THRESHOLD is damaged
     */
    public StartValues takeStartValues() {
        return run(card -> {
            int threshold = files.read(UsimFiles.THRESHOLD);
            Reading<StartValues> old = files.tryRead(UsimFiles.START_HFN);
            StartValues stored = UsimFiles.START_HFN.decode(NetworkFiles.bytes(old));
            StartValues start = new StartValues(
                    startOf(Domain.CS, stored.cs(), threshold), startOf(Domain.PS, stored.ps(), threshold));
            card.write(UsimFiles.START_HFN, old, new StartValues(threshold, threshold));
            return start;
        });
    }

    private int startOf(Domain domain, int stored, int threshold) {
        if (stored >= threshold) {
            invalidateKeys(domain);
            return 0;
        }
        return keys(domain).isPresent() ? stored : 0;
    }

    /** Stores EF_START-HFN. */
    public boolean store(StartValues values) {
        return run(card -> card.write(UsimFiles.START_HFN, values));
    }

    /** The EPS NAS security context, if it is valid. */
    public Optional<EpsSecurityContext> epsContext() {
        return valid(files.tryRead(UsimFiles.EPSNSC, 1), EpsSecurityContext::isValid);
    }

    /** Stores the EPS NAS security context. Call it only on becoming deregistered (TS 33.401 7.2.5.1). */
    public boolean store(EpsSecurityContext context) {
        return run(card -> card.write(UsimFiles.EPSNSC, 1, context));
    }

    /**
     * The security context that goes with the 5G-GUTI of one of the two domains of 5GS, if it is valid.
     *
     * @throws IllegalArgumentException for another domain
     */
    public Optional<FiveGSecurityContext> context(Domain domain) {
        return valid(files.tryRead(contextFile(domain), 1), FiveGSecurityContext::isValid);
    }

    /**
     * The valid security context that such a domain has for one network (5.2.32): the first if the domain's 5G-GUTI is of
     * that network, or else the second if the card keeps two and it names that network.
     *
     * @throws IllegalArgumentException for another domain
     */
    public Optional<FiveGSecurityContext> context(Domain domain, Plmn network) {
        return run(card -> {
            Optional<FiveGSecurityContext> first = valid(files.tryRead(LocationFiles.of5gs(domain)), any -> true)
                    .flatMap(FiveGLocationInformation::guti)
                    .filter(guti -> guti.plmn().equals(network))
                    .flatMap(guti -> context(domain));
            return first.isPresent() || !hasTwoContexts()
                    ? first
                    : valid(files.tryRead(contextFile(domain), 2), FiveGSecurityContext::isValid)
                            .filter(second -> second.plmn().equals(Optional.of(network)));
        });
    }

    /**
     * Stores a security context of one of the two domains of 5GS. Call it only on becoming deregistered. One that names
     * its PLMN goes into record 2, for the network in which the other access is registered, and needs service 136.
     *
     * @throws IllegalArgumentException for another domain
     */
    public boolean store(Domain domain, FiveGSecurityContext context) {
        return run(card -> {
            if (context.plmn().isPresent()) {
                files.require(Service.MULTIPLE_NAS_CONTEXTS);
            }
            return card.write(contextFile(domain), context.plmn().isPresent() ? 2 : 1, context);
        });
    }

    /** EF_5GAUTHKEYS, if it has a valid KAUSF. */
    public Optional<FiveGAuthenticationKeys> authenticationKeys() {
        return valid(files.tryRead(FiveGsFiles.AUTH_KEYS), keys -> keys.kausf().isPresent());
    }

    /** Stores EF_5GAUTHKEYS as it is given: with new counters, or with no keys after an authentication reject. */
    public boolean store(FiveGAuthenticationKeys keys) {
        return run(card -> card.write(FiveGsFiles.AUTH_KEYS, keys));
    }

    /**
     * Stores the keys of a primary authentication in one of the two domains of 5GS. The other domain keeps its KSEAF, and
     * the counters end with the KAUSF that they belong to. Without service 133 the card has no place for the KSEAF of
     * non-3GPP access, which the terminal then keeps.
     *
     * @throws IllegalArgumentException for another domain, or unless each key has 32 bytes
     */
    public boolean storeAuthenticationKeys(Domain domain, Secret kausf, Secret kseaf) {
        boolean non3gpp = LocationFiles.of5gs(domain).equals(FiveGsFiles.LOCI_NON_3GPP);
        return run(card -> {
            Reading<FiveGAuthenticationKeys> reading = files.tryRead(FiveGsFiles.AUTH_KEYS);
            Optional<FiveGAuthenticationKeys> old = reading.value();
            Optional<Extended> before = old.flatMap(FiveGAuthenticationKeys::extended);
            Optional<Extended> counters = old.flatMap(FiveGAuthenticationKeys::kausf)
                    .filter(kausf::equals)
                    .flatMap(same -> before);
            Extended extended = new Extended(
                    non3gpp ? Optional.of(kseaf) : before.flatMap(Extended::kseafNon3gpp),
                    counters.map(Extended::sorCounter).orElse(OptionalInt.empty()),
                    counters.map(Extended::parameterUpdateCounter).orElse(OptionalInt.empty()));
            FiveGAuthenticationKeys keys = new FiveGAuthenticationKeys(
                    Optional.of(kausf),
                    non3gpp ? old.flatMap(FiveGAuthenticationKeys::kseaf) : Optional.of(kseaf),
                    files.services().has(Service.SECURITY_5G_EXTENDED) ? Optional.of(extended) : Optional.empty(),
                    old.map(FiveGAuthenticationKeys::otherObjects).orElse(List.of()));
            return card.write(FiveGsFiles.AUTH_KEYS, reading, keys);
        });
    }

    private boolean hasTwoContexts() {
        return files.services().has(Service.MULTIPLE_NAS_CONTEXTS);
    }

    private <T> boolean clear(TransparentEf<T> file, Predicate<T> isValid, T none) {
        boolean needed = needsClearing(files.tryRead(file), isValid);
        if (needed) {
            files.update(file, none);
        }
        return needed;
    }

    private <T> boolean erase(RecordEf<T> file, int number, Predicate<T> isValid) {
        boolean needed = needsClearing(files.tryRead(file, number), isValid);
        if (needed) {
            files.erase(file, number);
        }
        return needed;
    }

    /** Damaged content may hold a key that another terminal would use. A file that is not there holds none. */
    private static <T> boolean needsClearing(Reading<T> reading, Predicate<T> isValid) {
        return reading.status() != Reading.Status.MISSING
                && (reading.status() == Reading.Status.MALFORMED
                        || valid(reading, isValid).isPresent());
    }

    private static <T> Optional<T> valid(Reading<T> reading, Predicate<T> isValid) {
        return reading.status() == Reading.Status.MALFORMED || reading.status() == Reading.Status.SERVICE_OFF
                ? Optional.empty()
                : reading.orThrow().filter(isValid);
    }

    private static TransparentEf<CipheringKeys> keysFile(Domain domain) {
        return isCs(domain) ? UsimFiles.KEYS : UsimFiles.KEYS_PS;
    }

    private static TransparentEf<GsmCipheringKey> kcFile(Domain domain) {
        return isCs(domain) ? GsmAccessFiles.KC : GsmAccessFiles.KC_GPRS;
    }

    private static boolean isCs(Domain domain) {
        if (domain != Domain.CS && domain != Domain.PS) {
            throw new IllegalArgumentException(domain + " has a security context, not these keys");
        }
        return domain == Domain.CS;
    }

    private static RecordEf<FiveGSecurityContext> contextFile(Domain domain) {
        return LocationFiles.of5gs(domain).equals(FiveGsFiles.LOCI_3GPP)
                ? FiveGsFiles.NSC_3GPP
                : FiveGsFiles.NSC_NON_3GPP;
    }

    private <T> T run(Function<NetworkFiles, T> steps) {
        return application.procedure(() -> steps.apply(new NetworkFiles(application)));
    }
}
