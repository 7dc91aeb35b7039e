package io.usim4j.keys;

import io.usim4j.auth.AkaChallenge;
import io.usim4j.auth.AkaResult;
import io.usim4j.auth.IdentityContext;
import io.usim4j.auth.Suci;
import io.usim4j.auth.SyncFailure;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.fiveg.RoutingIndicator;
import io.usim4j.files.fiveg.SuciCalculationInfo;
import io.usim4j.files.fiveg.SupiNai;
import io.usim4j.uicc.Application;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Logging in to an EPS or 5G network: the subscriber's identity, and the keys that follow from a challenge.
 *
 * <p>Every call throws a {@link PinException} if the PIN has not been verified, and a {@link CardRefusedException} if
 * the card refuses, as it does a challenge with a wrong MAC.
 */
public final class Keys {
    /** TS 23.003 2.2B. */
    private static final RoutingIndicator NO_ROUTING = new RoutingIndicator("0", 0xFFFF);

    private final Application application;
    private final CardFiles files;
    private final OptionalInt mncLength;
    private final SuciCalculator calculator;

    private Keys(Application application, OptionalInt mncLength, SuciCalculator calculator) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.mncLength = mncLength;
        this.calculator = calculator;
    }

    /** The procedures on this USIM; {@code usim.keys()} is the usual way. A given length of the MNC overrides EF_AD. */
    public static Keys of(Application application, OptionalInt mncLength, SuciCalculator calculator) {
        return new Keys(application, mncLength, calculator);
    }

    /**
     * Runs EPS AKA.
     *
     * @throws NetworkException if the separation bit of AUTN is 0; the card is then not asked
     */
    public KeyResult<EpsKeys> eps(AkaChallenge challenge, Plmn servingNetwork) {
        return authenticate(challenge, answer -> EpsKeys.derive(challenge, answer, servingNetwork));
    }

    /**
     * Runs 5G AKA with a PLMN.
     *
     * @throws NetworkException if the separation bit of AUTN is 0; the card is then not asked
     */
    public KeyResult<FiveGKeys> fiveG(AkaChallenge challenge, Plmn servingNetwork) {
        return fiveG(challenge, FiveGKeys.servingNetworkName(servingNetwork));
    }

    /**
     * Runs 5G AKA with any serving network, such as a non-public one.
     *
     * @throws NetworkException if the separation bit of AUTN is 0; the card is then not asked
     * @throws IllegalArgumentException unless the name begins with "5G:"
     */
    public KeyResult<FiveGKeys> fiveG(AkaChallenge challenge, String servingNetworkName) {
        FiveGKeys.checked(servingNetworkName);
        return authenticate(challenge, answer -> FiveGKeys.derive(challenge, answer, servingNetworkName));
    }

    private <K> KeyResult<K> authenticate(AkaChallenge challenge, Function<AkaResult.Success, K> derivation) {
        Derivation.requireSeparationBit(challenge);
        AkaResult result = challenge.sendTo(application);
        if (result instanceof AkaResult.Success answer) {
            K keys = derivation.apply(answer);
            // TS 33.401 6.1.1 and TS 33.501 6.1.3.2: these are not kept, and Kc is ignored.
            answer.ck().wipe();
            answer.ik().wipe();
            answer.kc().ifPresent(Secret::wipe);
            return new KeyResult.Success<>(keys);
        }
        return new KeyResult.OutOfSync<>(((SyncFailure) result).auts());
    }

    /**
     * The permanent identity: the NAI of EF_SUPI_NAI where the card has one, and otherwise the IMSI's digits.
     *
     * @throws MalformedDataException if the file is damaged
     */
    public String supi() {
        return application.procedure(() -> nai().map(SupiNai::nai)
                .orElseGet(() -> files.read(UsimFiles.IMSI).digits()));
    }

    private Optional<SupiNai> nai() {
        return files.isAvailable(FiveGsFiles.SUPI_NAI) ? provisioned(FiveGsFiles.SUPI_NAI) : Optional.empty();
    }

    /**
     * A fresh SUCI, from the card if it has services 124 and 125, and otherwise from the {@link SuciCalculator} (TS 31.102
     * 5.3.47, 5.3.48). Without service 124 that is the null scheme. Without service 142, the form for offload is built
     * from the card's usual SUCI.
     *
     * @throws MalformedDataException if a file or the home network's key is damaged
     * @throws ServiceNotAvailableException if no scheme can be used, or the length of the MNC is unknown
     */
    public Suci suci(IdentityContext context) {
        return application.procedure(() -> {
            ServiceTable<Service> services = files.services();
            boolean privacy = services.has(Service.SUPI_PRIVACY);
            boolean byCard = privacy && services.has(Service.SUCI_BY_USIM);
            if (byCard && (context == IdentityContext.SUCI || services.has(Service.NSWO))) {
                return context.sendTo(application);
            }
            Suci suci = byCard ? IdentityContext.SUCI.sendTo(application) : calculate(privacy);
            return context == IdentityContext.SUCI || !suci.fields().isPresent() ? suci : forOffload(suci);
        });
    }

    private Suci calculate(boolean privacy) {
        Optional<SupiNai> nai = nai();
        RoutingIndicator routing =
                privacy ? provisioned(FiveGsFiles.ROUTING_INDICATOR).orElse(NO_ROUTING) : NO_ROUTING;
        SuciCalculationInfo info = privacy
                ? provisioned(FiveGsFiles.SUCI_CALC_INFO).orElse(SuciCalculator.NOT_PROVISIONED)
                : SuciCalculator.NOT_PROVISIONED;
        return nai.isPresent()
                ? calculator.conceal(nai.get(), routing, info)
                : calculator.conceal(files.read(UsimFiles.IMSI), knownMncLength(), routing, info);
    }

    private int knownMncLength() {
        return (mncLength.isPresent() ? mncLength : files.mncLength())
                .orElseThrow(() -> new ServiceNotAvailableException(
                        "The SUCI is unknown, as EF_AD does not say whether the MNC has 2 or 3 digits;"
                                + " give the length with mncLength (--mnc-length)"));
    }

    /** Empty only if the file is absent or blank. A file that cannot be read may well hold a key. */
    private <T> Optional<T> provisioned(TransparentEf<T> file) {
        Reading<T> reading = files.tryRead(file);
        return reading.status() == Reading.Status.MISSING ? Optional.empty() : reading.orThrow();
    }

    /** TS 23.003 28.7.12. */
    private static Suci forOffload(Suci suci) {
        return SuciCalculator.suci(
                IdentityContext.SUCI_NSWO,
                Bytes.of(0x01),
                Bytes.ofUtf8(suci.toNai().replace("@5gc.", "@5gc-nswo.")));
    }
}
