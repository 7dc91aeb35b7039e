package io.usim4j.network;

import io.usim4j.files.fiveg.Slice;
import io.usim4j.files.fiveg.SteeringRule;
import io.usim4j.files.fiveg.SteeringRule.Criterion;
import io.usim4j.files.network.GprsTimer;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How long steering of roaming lets a PDU session go on before the terminal moves (SOR-CMCI, TS 23.122 C.4.2).
 *
 * @param rules the rules of EF_SOR-CMCI
 */
public record Steering(List<SteeringRule> rules) {
    /** Copies the list. */
    public Steering {
        rules = List.copyOf(rules);
    }

    /**
     * Timer Tsor-cm for a PDU session: the longest among the rules for its DNN or its slice, or else that of the
     * match-all rule. Empty if no timer is started. A timer with no duration never expires.
     */
    public Optional<GprsTimer> timerFor(String dnn, Slice slice) {
        Optional<GprsTimer> matched =
                longest(rule -> rule.dnn().filter(dnn::equalsIgnoreCase).isPresent()
                        || rule.slice()
                                .filter(own -> own.equals(slice) || own.equals(Slice.of(slice.sst())))
                                .isPresent());
        return (matched.isPresent() ? matched : longest(rule -> rule.criterion().is(Criterion.MATCH_ALL)))
                .filter(timer -> !timer.duration().equals(Optional.of(Duration.ZERO)));
    }

    private Optional<GprsTimer> longest(Predicate<SteeringRule> matches) {
        return rules.stream()
                .filter(matches)
                .map(SteeringRule::timer)
                .max(Comparator.comparing(timer -> timer.duration().orElse(Duration.ofSeconds(Long.MAX_VALUE))));
    }
}
