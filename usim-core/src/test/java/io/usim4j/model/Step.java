package io.usim4j.model;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/**
 * Something happens to the card, and then the program calls the library.
 *
 * @param calls one call, or several inside one procedure
 * @param meanwhile what happens while the BSF answers, if it is asked
 */
record Step(Event before, List<Call> calls, Fault fault, Event meanwhile) {
    /** What happens outside the library's calls. */
    enum Event {
        NOTHING,
        // Another program's, which cannot reach a dedicated card.
        SELECTS_USIM,
        SELECTS_OTHER_USIM,
        SELECTS_ISIM,
        SELECTS_A_FILE,
        SELECTS_TELECOM,
        VERIFIES_THE_KEYS,
        GETS_THE_PIN_WRONG,
        BOOTSTRAPS_AND_WRITES_NO_BTID,
        // The card's. The link reports those of a dedicated card in any case.
        RESET,
        RESET_UNNOTICED,
        CHANGED,
        CHANGED_UNNOTICED,
        // The program's.
        RECONNECTS,
        REFRESHES,
        CLOSES;

        static Arbitrary<Event> any(int percent) {
            return Arbitraries.frequencyOf(
                    Tuple.of(100 - percent, Arbitraries.just(NOTHING)),
                    Tuple.of(percent * 2 / 3, Arbitraries.of(List.of(values()).subList(1, RESET.ordinal()))),
                    Tuple.of(percent / 3, Arbitraries.of(Event.class)));
        }
    }

    /** A procedure, on the ISIM if it can run there, with a number to vary its arguments by. */
    record Call(Procedure procedure, boolean onIsim, int number) {}

    /**
     * What befalls one command of the step. The card is never made to claim a success that it did not have, or to deny
     * a change that it made, since no terminal could keep a promise against that.
     *
     * @param command which one, counted from 0
     */
    record Fault(Kind kind, int command, int statusWord) {
        enum Kind {
            NONE,
            REFUSED,
            RUNS_BUT_DRAWS_THE_STATUS,
            NEVER_ARRIVES,
            NEVER_ANSWERED,
            POWER_CUT
        }

        static Arbitrary<Fault> any() {
            Arbitrary<Integer> common = Arbitraries.of(
                    0x6F00, 0x6D00, 0x6A82, 0x6A88, 0x6A86, 0x6700, 0x6900, 0x6982, 0x6983, 0x6985, 0x6881, 0x6E00,
                    0x6C05, 0x6C00, 0x6200, 0x6281, 0x9300, 0x9862);
            return Combinators.combine(
                            Arbitraries.frequencyOf(
                                    Tuple.of(3, Arbitraries.just(Kind.NONE)),
                                    Tuple.of(1, Arbitraries.just(Kind.REFUSED)),
                                    Tuple.of(2, Arbitraries.of(Kind.class))),
                            Arbitraries.oneOf(
                                    Arbitraries.of(0, 1, 2, 3),
                                    Arbitraries.integers().between(0, 24)),
                            Arbitraries.oneOf(
                                    common, common, Arbitraries.integers().between(0x6400, 0x6FFF)))
                    .as(Fault::new);
        }

        @Override
        public String toString() {
            return kind == Kind.NONE ? "no fault" : String.format("command %d %s (%04X)", command, kind, statusWord);
        }
    }

    static Arbitrary<Step> any() {
        Arbitrary<Call> call = Combinators.combine(
                        Arbitraries.of(Procedures.ALL),
                        Arbitraries.of(false, false, true),
                        Arbitraries.integers().between(0, 255))
                .as(Call::new);
        Arbitrary<List<Call>> one = call.map(List::of);
        return Combinators.combine(
                        Event.any(50),
                        Arbitraries.oneOf(
                                one, one, one, call.list().ofMinSize(1).ofMaxSize(3)),
                        Fault.any(),
                        Event.any(30))
                .as(Step::new);
    }

    @Override
    public String toString() {
        return "\n  " + before + ", " + calls + ", " + fault + ", meanwhile " + meanwhile;
    }
}
