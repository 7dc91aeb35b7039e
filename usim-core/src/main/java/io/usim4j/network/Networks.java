package io.usim4j.network;

import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NoSpaceException;
import io.usim4j.error.PinException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.files.BerTlvEf;
import io.usim4j.files.CardFiles;
import io.usim4j.files.FiveGsFiles;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EstService;
import io.usim4j.files.content.Imsi;
import io.usim4j.files.content.Plmn;
import io.usim4j.files.content.PlmnWithAccess;
import io.usim4j.files.content.Service;
import io.usim4j.files.content.ServiceTable;
import io.usim4j.files.fiveg.AccessIdentities;
import io.usim4j.files.fiveg.UrspRule;
import io.usim4j.files.fiveg.UrspRules;
import io.usim4j.files.network.EhplmnPresentation;
import io.usim4j.files.network.FirstNetwork;
import io.usim4j.files.network.NasConfiguration;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.FileStructure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reads what the card says about networks, and changes the lists that the terminal or the user keeps there. Each read
 * returns an immutable value that makes its decisions with no card; read it again after a REFRESH or a change. Each change
 * writes only what differs.
 *
 * <p>A file whose service is off counts as empty. Where a value has {@code problems()}, so does one that is missing or
 * damaged, except for EF_UST and EF_IMSI; elsewhere that is a {@link CardRefusedException} or a {@link
 * MalformedDataException}. Each call throws {@link PinException} if the PIN is needed, and {@link LinkException} if the
 * link fails, after which a change may have been made. A change throws {@link ServiceNotAvailableException} if its service
 * is off, and {@link CardRefusedException} if it needs PIN2 or another key that has not been verified.
 */
public final class Networks {
    private static final Bytes FREE_SELECTOR_SLOT = Bytes.of(0xFF, 0xFF, 0xFF, 0, 0);

    private final Application application;
    private final CardFiles files;
    private final OptionalInt mncLength;

    private Networks(Application application, OptionalInt mncLength) {
        this.application = application;
        this.files = CardFiles.of(application);
        this.mncLength = mncLength;
    }

    /**
     * The networks of this USIM. Nothing is sent until they are used.
     *
     * @param mncLength the number of digits in the IMSI's MNC, to use in place of the one in EF_AD
     */
    public static Networks of(Application application, OptionalInt mncLength) {
        return new Networks(application, mncLength);
    }

    /** The lists for selecting a network, with the home networks and the one that the terminal last registered in. */
    public NetworkSelection selection() {
        return run(card -> {
            NetworkSelection.Builder builder = NetworkSelection.builder(home(card))
                    .homeTechnologies(card.slots(UsimFiles.HPLMN_WITH_ACT, NetworkFiles.PLMN_WITH_ACCESS))
                    .user(card.slots(UsimFiles.PLMN_WITH_ACT, NetworkFiles.PLMN_WITH_ACCESS))
                    .operator(card.slots(UsimFiles.OPLMN_WITH_ACT, NetworkFiles.PLMN_WITH_ACCESS))
                    .forbidden(card.slots(UsimFiles.FPLMN, NetworkFiles.PLMN))
                    .registered(Locations.read(card).registeredPlmn());
            card.optional(UsimFiles.LRPLMNSI)
                    .ifPresent(first -> builder.homeBeforeRegistered(first.is(FirstNetwork.HOME_OR_LAST_REGISTERED)));
            card.optional(UsimFiles.EHPLMNPI)
                    .ifPresent(shown -> builder.showAllEquivalents(shown.is(EhplmnPresentation.ALL)));
            card.optional(UsimFiles.OCST).ifPresent(builder::signalThresholds);
            return builder.problems(card.problems()).build();
        });
    }

    /** The time between searches for a better network. Where a file is missing or damaged, its default applies. */
    public SearchPeriod searchPeriod() {
        return run(card -> new SearchPeriod(
                card.optional(UsimFiles.HPPLMN).map(OptionalInt::of).orElse(OptionalInt.empty()),
                Math.max(1, card.optional(FiveGsFiles.MCHPPLMN).orElse(1)),
                card.optional(UsimFiles.NASCONFIG)
                        .flatMap(NasConfiguration::minimumSearchPeriod)
                        .orElse(Duration.ZERO)));
    }

    /** EF_FPLMN, oldest first. A slot that is damaged is among the problems. */
    public Listing<Plmn> forbidden() {
        return run(card -> Listing.of(card.slots(UsimFiles.FPLMN, NetworkFiles.PLMN), card.problems()));
    }

    /**
     * Adds a network to EF_FPLMN, after the others. If the file is full, the oldest goes (4.2.16).
     *
     * @return whether the network is now forbidden: false for a home network, which is never stored (TS 23.122 3.1)
     * @throws IllegalArgumentException if the PLMN has a wild digit or the MCC 000
     */
    public boolean forbid(Plmn network) {
        requireReal(network);
        return run(card -> {
            if (home(card).includes(network)) {
                return false;
            }
            List<Bytes> old = card.rawSlots(UsimFiles.FPLMN, NetworkFiles.PLMN);
            card.writeSlots(UsimFiles.FPLMN, old, ForbiddenSlots.with(old, network));
            return true;
        });
    }

    /** Removes a network from EF_FPLMN, as after registering there by manual selection. False if it was not there. */
    public boolean allow(Plmn network) {
        return run(card -> {
            List<Bytes> old = card.rawSlots(UsimFiles.FPLMN, NetworkFiles.PLMN);
            return card.writeSlots(UsimFiles.FPLMN, old, ForbiddenSlots.without(old, network));
        });
    }

    /** Clears EF_FPLMN, as when timer T3245 expires. False if it was clear. */
    public boolean allowAll() {
        return run(card -> {
            List<Bytes> old = card.rawSlots(UsimFiles.FPLMN, NetworkFiles.PLMN);
            return card.writeSlots(UsimFiles.FPLMN, old, Collections.nCopies(old.size(), ForbiddenSlots.FREE));
        });
    }

    /**
     * Sets or clears one place in the user's list, EF_PLMNwAcT, and leaves the others where they are.
     *
     * @param position from 1, counting unused places too
     * @return false if the place held that already
     * @throws NoSpaceException if the file has no such place
     * @throws IllegalArgumentException if the position is below 1, or the PLMN has a wild digit or the MCC 000
     */
    public boolean setPreferred(int position, Optional<PlmnWithAccess> entry) {
        if (position < 1) {
            throw new IllegalArgumentException("Places are numbered from 1, not " + position);
        }
        entry.ifPresent(present -> requireReal(present.plmn()));
        TransparentEf<List<PlmnWithAccess>> file = UsimFiles.PLMN_WITH_ACT;
        return run(card -> {
            List<Bytes> old = card.rawSlots(file, NetworkFiles.PLMN_WITH_ACCESS);
            if (position > old.size()) {
                throw new NoSpaceException(file + " has " + old.size() + " places, so there is no place " + position);
            }
            List<Bytes> slots = new ArrayList<>(old);
            slots.set(position - 1, entry.map(List::of).map(file::encode).orElse(FREE_SELECTOR_SLOT));
            return card.writeSlots(file, old, slots);
        });
    }

    /** The names and icons of the provider and of networks. */
    public NetworkNames names() {
        return run(card -> {
            NetworkNames.Builder builder = NetworkNames.builder(home(card));
            card.optional(UsimFiles.SPN)
                    .ifPresent(provider -> builder.provider(provider)
                            .providerNetworks(card.optional(UsimFiles.SPDI).orElse(List.of()))
                            .providerIcons(card.optional(UsimFiles.SPNI).orElse(List.of())));
            return builder.names(card.records(UsimFiles.PNN))
                    .icons(card.records(UsimFiles.PNNI))
                    .areas(card.list(UsimFiles.OPL))
                    .areas5g(card.list(FiveGsFiles.OPL5G))
                    .problems(card.problems())
                    .build();
        });
    }

    /** The access classes and access identities. A damaged EF_UAC_AIC or EF_EHPLMN gives no privilege. */
    public AccessControl accessControl() {
        return run(card -> new AccessControl(
                home(card),
                files.read(UsimFiles.ACC),
                card.optional(FiveGsFiles.UAC_AIC)
                        .map(AccessIdentities::services)
                        .orElse(Set.of())));
    }

    /** The closed subscriber groups of DF_HNB. */
    public CsgAccess csg() {
        return run(card -> new CsgFiles(card).read());
    }

    /**
     * Adds a closed subscriber group to EF_ACSGL, as after registering there by manual selection.
     *
     * @return false if it was there
     * @throws NoSpaceException if no record has room
     * @throws IllegalArgumentException if the identity has more than 27 bits, or the PLMN has a wild digit or the MCC 000
     */
    public boolean addCsg(Plmn network, int id) {
        requireReal(network);
        return run(card -> new CsgFiles(card).add(network, id));
    }

    /** Removes a closed subscriber group from EF_ACSGL, as after a rejection there. False if it was not there. */
    public boolean removeCsg(Plmn network, int id) {
        return run(card -> new CsgFiles(card).remove(network, id));
    }

    /** The closed access groups that EF_CAG configures. */
    public CagAccess cag() {
        return run(card -> new CagAccess(card.ifOffered(FiveGsFiles.CAG).orElse(List.of())));
    }

    /** The APN control list, and whether it is in force. While it is not, a file that cannot be read counts as empty. */
    public ApnControl apnControl() {
        return run(card -> {
            boolean enabled = files.enabledServices().has(Service.ACL);
            return new ApnControl(
                    enabled,
                    (enabled ? card.ifOffered(UsimFiles.ACL) : card.optional(UsimFiles.ACL)).orElse(List.of()));
        });
    }

    /** Switches the APN control list on or off in EF_EST, which needs PIN2. False if it was so already. */
    public boolean setApnControlEnabled(boolean enabled) {
        return run(card -> {
            files.require(Service.ACL);
            ServiceTable<EstService> old = files.read(UsimFiles.EST);
            if (old.has(EstService.ACL) == enabled) {
                return false;
            }
            files.update(UsimFiles.EST, enabled ? old.with(EstService.ACL) : old.without(EstService.ACL));
            return true;
        });
    }

    /**
     * Adds an APN, a DNN or {@link ApnControl#NETWORK_PROVIDED} to EF_ACL, which needs PIN2.
     *
     * @return false if it was there
     * @throws NoSpaceException if the file has no room
     * @throws IllegalArgumentException unless the name is an APN by TS 23.003 9.1
     */
    public boolean addApn(String name) {
        if (name.length() >= 100 || !name.matches("([A-Za-z0-9-]{1,63}(\\.[A-Za-z0-9-]{1,63})*)?")) {
            throw new IllegalArgumentException(
                    "An APN has up to 99 characters, in labels of letters, digits and hyphens with dots between them");
        }
        return changeApns(names -> names.stream().noneMatch(name::equalsIgnoreCase) && names.add(name));
    }

    /**
     * Removes an entry from EF_ACL, which needs PIN2.
     *
     * @return false if it was not there
     * @throws IllegalArgumentException if it is the last, which must stay (TS 31.121 9.1.2)
     */
    public boolean removeApn(String name) {
        return changeApns(names -> names.removeIf(name::equalsIgnoreCase));
    }

    private boolean changeApns(Predicate<List<String>> edit) {
        return run(card -> {
            List<String> names =
                    new ArrayList<>(files.tryRead(UsimFiles.ACL).orThrow().orElse(List.of()));
            if (!edit.test(names)) {
                return false;
            } else if (names.isEmpty()) {
                throw new IllegalArgumentException(
                        "The APN control list must keep one entry. Add another, or the network provided APN, first");
            }
            files.update(UsimFiles.ACL, names);
            return true;
        });
    }

    /** EF_NASCONFIG. With no such file, every parameter is empty and the terminal's own apply. */
    public NasConfiguration nasConfiguration() {
        return run(card ->
                card.ifOffered(UsimFiles.NASCONFIG).orElseGet(() -> NasConfiguration.CODING.decode(Bytes.EMPTY)));
    }

    /** The rules that EF_URSP has for the HPLMN; those for other networks are not to be used (TS 24.526 4.2.2.2). */
    public RoutePolicy routePolicy() {
        return run(card -> {
            List<UrspRule> rules = new ArrayList<>();
            if (files.isAvailable(FiveGsFiles.URSP)) {
                HomeNetwork home = home(card);
                for (UrspRules policy : ursp()) {
                    if (home.plmn().isPresent() ? home.isHplmn(policy.plmn()) : home.includes(policy.plmn())) {
                        rules.addAll(policy.rules());
                    }
                }
            }
            return new RoutePolicy(rules);
        });
    }

    /** Real cards, such as the sysmoISIM-SJA5, keep the same object in a transparent file. */
    private List<UrspRules> ursp() {
        BerTlvEf<List<UrspRules>> file = FiveGsFiles.URSP;
        Reading<List<UrspRules>> reading = application
                        .find(file.path())
                        .filter(fcp -> fcp.structure() == FileStructure.TRANSPARENT)
                        .isPresent()
                ? file.tryDecode(application.transparentFile(file.path()).read())
                : files.tryRead(file);
        return reading.orThrow().orElse(List.of());
    }

    /**
     * The home network's ePDG and N3IWF: those that the card names, or else those that the home network's codes give.
     *
     * @throws ServiceNotAvailableException if the card has no IMSI, or the length of its MNC is unknown
     */
    public Gateways gateways() {
        return run(card -> {
            // Asked first, so that a refusal is thrown before home() can guess.
            boolean lengthIsKnown = mncLength.isPresent() || files.mncLength().isPresent();
            Plmn home = home(card)
                    .plmn()
                    .filter(plmn -> lengthIsKnown)
                    .orElseThrow(() -> new ServiceNotAvailableException(
                            "The gateways' names need an IMSI and the length of its MNC,"
                                    + " which EF_AD or mncLength (--mnc-length) gives"));
            return new Gateways(
                    Gateways.epdgs(
                            "epdg.epc.",
                            home,
                            card.ifOffered(UsimFiles.EPDG_ID).orElse(List.of()),
                            card.ifOffered(UsimFiles.EPDG_SELECTION).orElse(List.of())),
                    Gateways.epdgs(
                            "sos.epdg.epc.",
                            home,
                            card.ifOffered(UsimFiles.EPDG_ID_EM).orElse(List.of()),
                            card.ifOffered(UsimFiles.EPDG_SELECTION_EM).orElse(List.of())),
                    Gateways.name("n3iwf.5gc.", home));
        });
    }

    /** The rules of EF_SOR-CMCI. */
    public Steering steering() {
        return run(card -> new Steering(card.ifOffered(FiveGsFiles.SOR_CMCI).orElse(List.of())));
    }

    /** If nothing gives the MNC's length, three digits are taken: TS 23.122 Annex A matches them with either length. */
    private HomeNetwork home(NetworkFiles card) {
        Optional<Plmn> hplmn = Optional.empty();
        if (!files.services().has(Service.NON_IMSI_SUPI)) {
            Imsi imsi = files.read(UsimFiles.IMSI);
            OptionalInt length = mncLength.isPresent()
                    ? mncLength
                    : card.noted(Reading.of(files::mncLength)).orElse(OptionalInt.empty());
            if (!length.isPresent()) {
                card.problems()
                        .add(new MalformedDataException(
                                UsimFiles.AD.name(), 3, "it gives no length of the MNC, so three digits are compared"));
            }
            hplmn = Optional.of(new Plmn(imsi.mcc(), imsi.mnc(length.orElse(3))));
        }
        return new HomeNetwork(hplmn, card.slots(UsimFiles.EHPLMN, NetworkFiles.PLMN));
    }

    private static void requireReal(Plmn network) {
        if (network.toString().indexOf('D') >= 0) {
            throw new IllegalArgumentException(network + " has a wild digit, and so is no one network");
        } else if (!NetworkFiles.namesNetwork(network.bytes())) {
            throw new IllegalArgumentException(network + " is no network, as no country has that code");
        }
    }

    private <T> T run(Function<NetworkFiles, T> steps) {
        return application.procedure(() -> steps.apply(new NetworkFiles(application)));
    }
}
