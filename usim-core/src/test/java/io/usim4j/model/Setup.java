package io.usim4j.model;

import io.usim4j.apdu.Transport;
import io.usim4j.testkit.Habit;
import io.usim4j.uicc.ChannelMode;
import java.util.EnumSet;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A card, and the way to it. */
record Setup(boolean dedicated, ChannelMode mode, Set<Habit> habits, Set<Trait> traits, int triesLeft) {
    enum Trait {
        PIN_ENABLED,
        /** It stands in for the PIN from the start, unless that is enabled. */
        UNIVERSAL_PIN,
        WITHOUT_GBA_U,
        TWO_USIMS,
        PARTIAL_AID_GIVES_THE_LAST,
        /** The transport names its protocol. */
        PROTOCOL_KNOWN,
        /** The transport answers 61xx with a GET RESPONSE that has the command's Le, and passes on what comes. */
        TRANSPORT_FETCHES_BLINDLY,
        /** The platform answers every STATUS with 6D00. */
        NO_STATUS,
        /** An empty VERIFY or UNBLOCK draws 6700. */
        NO_COUNTERS
    }

    private static final Set<Habit> HABITS = EnumSet.of(
            Habit.T1,
            Habit.PROACTIVE_PENDING,
            Habit.READER_FETCHES_RESPONSE,
            Habit.RESPONSE_IN_PIECES,
            Habit.WARNING_BEFORE_DATA,
            Habit.WRONG_LE_GIVES_6700,
            Habit.SHORT_DATA_FOR_LONG_LE,
            Habit.REFUSES_CLASS_80_GET_RESPONSE,
            Habit.FULL_AID_ONLY,
            Habit.MISLEADING_SFI,
            Habit.VENDOR_FCP,
            Habit.EMPTY_VERIFY_GIVES_9000,
            Habit.NO_LOGICAL_CHANNELS,
            Habit.DEAD_LOGICAL_CHANNELS);

    static Arbitrary<Setup> any() {
        return Combinators.combine(
                        Arbitraries.of(false, false, true),
                        Arbitraries.of(ChannelMode.BASIC, ChannelMode.LOGICAL, ChannelMode.ATTACHED),
                        Arbitraries.of(HABITS).set().ofMaxSize(5),
                        Arbitraries.of(Trait.class).set().ofMaxSize(6),
                        Arbitraries.of(3, 2, 1))
                .as(Setup::new);
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean attached() {
        return mode == ChannelMode.ATTACHED;
    }

    Transport.Protocol protocol() {
        if (!has(Trait.PROTOCOL_KNOWN)) {
            return Transport.Protocol.UNKNOWN;
        }
        return habits.contains(Habit.T1) ? Transport.Protocol.T1 : Transport.Protocol.T0;
    }
}
