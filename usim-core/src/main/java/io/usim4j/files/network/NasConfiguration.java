package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.duration;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.slots;

import io.usim4j.codec.Tlv;
import io.usim4j.codec.internal.Bcd;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.content.Plmn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * EF_NASCONFIG (TS 31.102 4.2.94). Each parameter that the card gives goes before the terminal's own. TS 24.368 defines
 * them, and their defaults.
 *
 * @param signallingPriority 1 for low priority; the other values are reserved
 * @param nmoI whether the indication of network mode of operation I is used
 * @param attachWithImsi whether to attach with the IMSI in a network that is not equivalent to the last
 * @param minimumSearchPeriod the shortest time between searches for a network of higher priority, in whole minutes
 * @param extendedAccessBarring whether extended access barring applies
 * @param t3245 whether timer T3245, which clears the forbidden networks, is used
 * @param overrideLowPriority whether an application may override the low priority
 * @param overrideAccessBarring whether an application may override extended access barring
 * @param fastFirstSearch whether the first search for a better network follows each choice of a visited one
 * @param eutraDisablingForCause15 whether E-UTRA may be disabled after EMM cause 15
 * @param smRetryWaitTime the wait after the home network has rejected a session request
 * @param noSmRetryAtRatChange whether such a request stays barred after a change of system (SM_RetryAtRATChange)
 * @param defaultDcnId the default dedicated core network
 * @param exceptionDataReporting whether NB-IoT may use the establishment cause for exception data
 * @param rlosPreferredNetworks the networks for restricted local operator services, best first
 * @param rlosAllowedCountries the MCCs in which those may be used; a D stands for any digit
 * @param noEutraDisablingIn5gs whether E-UTRA stays on when the terminal falls back to NG-RAN
 * @param reEnableN1UponReattach whether N1 mode is enabled again when the network asks for a new attach
 * @param otherObjects the parameters of later releases
 */
public record NasConfiguration(
        OptionalInt signallingPriority,
        Optional<Boolean> nmoI,
        Optional<Boolean> attachWithImsi,
        Optional<Duration> minimumSearchPeriod,
        Optional<Boolean> extendedAccessBarring,
        Optional<Boolean> t3245,
        Optional<Boolean> overrideLowPriority,
        Optional<Boolean> overrideAccessBarring,
        Optional<Boolean> fastFirstSearch,
        Optional<Boolean> eutraDisablingForCause15,
        Optional<GprsTimer> smRetryWaitTime,
        Optional<Boolean> noSmRetryAtRatChange,
        OptionalInt defaultDcnId,
        Optional<Boolean> exceptionDataReporting,
        Optional<List<RlosNetwork>> rlosPreferredNetworks,
        Optional<List<String>> rlosAllowedCountries,
        Optional<Boolean> noEutraDisablingIn5gs,
        Optional<Boolean> reEnableN1UponReattach,
        List<Tlv> otherObjects) {
    private static final Coding<Boolean> B1 = u8().map(bits -> (bits & 1) != 0, on -> on ? 1 : 0);
    private static final Coding<Duration> MINUTES = duration(u8(), Duration.ofMinutes(1));
    private static final Coding<List<String>> MCCS =
            slots(2, bytes(2).map(bytes -> mcc(Bcd.nibbles(bytes).substring(0, 3)), mcc -> Bcd.encode(mcc(mcc))));

    /** The coding of the file. */
    public static final Coding<NasConfiguration> CODING = layout(f -> new NasConfiguration(
            f.optionalInt(0x80, "the signalling priority", NasConfiguration::signallingPriority, u8()),
            f.optional(0x81, "NMO I", NasConfiguration::nmoI, B1),
            f.optional(0x82, "attach with IMSI", NasConfiguration::attachWithImsi, B1),
            f.optional(0x83, "the minimum search period", NasConfiguration::minimumSearchPeriod, MINUTES),
            f.optional(0x84, "extended access barring", NasConfiguration::extendedAccessBarring, B1),
            f.optional(0x85, "T3245", NasConfiguration::t3245, B1),
            f.optional(0x86, "the override of low priority", NasConfiguration::overrideLowPriority, B1),
            f.optional(0x87, "the override of barring", NasConfiguration::overrideAccessBarring, B1),
            f.optional(0x88, "fast first search", NasConfiguration::fastFirstSearch, B1),
            f.optional(0x89, "E-UTRA disabling", NasConfiguration::eutraDisablingForCause15, B1),
            f.optional(0x8A, "the SM retry wait time", NasConfiguration::smRetryWaitTime, GprsTimer.TIMER_3),
            f.optional(0x8B, "SM retry at RAT change", NasConfiguration::noSmRetryAtRatChange, B1),
            f.optionalInt(0x8C, "the default DCN-ID", NasConfiguration::defaultDcnId, u16()),
            f.optional(0x8D, "exception data reporting", NasConfiguration::exceptionDataReporting, B1),
            f.optional(0x8E, "the RLOS networks", NasConfiguration::rlosPreferredNetworks, RlosNetwork.LIST),
            f.optional(0x8F, "the RLOS countries", NasConfiguration::rlosAllowedCountries, MCCS),
            f.optional(0x90, "no E-UTRA disabling in 5GS", NasConfiguration::noEutraDisablingIn5gs, B1),
            f.optional(0x93, "re-enabling N1", NasConfiguration::reEnableN1UponReattach, B1),
            f.otherObjects(NasConfiguration::otherObjects)));

    /**
     * A network that offers restricted local operator services.
     *
     * @param plmn the network
     * @param samePriorityAsNext whether the next in the list is as good
     * @param reserved the other bits of its configuration
     */
    public record RlosNetwork(Plmn plmn, boolean samePriorityAsNext, int reserved) {
        private static final Coding<List<RlosNetwork>> LIST = slots(
                4,
                layout(f -> new RlosNetwork(
                        f.field("a PLMN", RlosNetwork::plmn, Plmn.CODING),
                        f.flag(0x01, RlosNetwork::samePriorityAsNext),
                        f.otherBits(RlosNetwork::reserved))));
    }

    /** Copies the lists. */
    public NasConfiguration {
        rlosPreferredNetworks = rlosPreferredNetworks.map(List::copyOf);
        rlosAllowedCountries = rlosAllowedCountries.map(List::copyOf);
        otherObjects = List.copyOf(otherObjects);
    }

    private static String mcc(String digits) {
        if (!digits.matches("[0-9D]{3}")) {
            throw new IllegalArgumentException("An MCC has 3 digits, with D for any, unlike " + digits);
        }
        return digits;
    }
}
