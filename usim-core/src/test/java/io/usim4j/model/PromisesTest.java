package io.usim4j.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Random calls on random cards, while other programs, faults and resets get in the way. The four promises are judged by
 * what happens at the software card. For a longer run, set {@code usim4j.model.tries} and {@code usim4j.model.seed}.
 */
class PromisesTest {
    private static final Set<String> SUCCEEDED = new HashSet<>();

    @Property(edgeCases = EdgeCasesMode.NONE, afterFailure = AfterFailureMode.RANDOM_SEED)
    @AddLifecycleHook(Budget.class)
    void theFourPromisesHold(@ForAll("setups") Setup setup, @ForAll("steps") List<Step> steps) {
        SUCCEEDED.addAll(new World(setup).run(steps));
    }

    @Provide
    Arbitrary<Setup> setups() {
        return Setup.any();
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        return Step.any().list().ofMaxSize(80).withSizeDistribution(RandomDistribution.uniform());
    }

    static final class Budget implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            context.attributes().setTries(Integer.getInteger("usim4j.model.tries", 600));
            context.attributes().setSeed(System.getProperty("usim4j.model.seed", "1"));
            PropertyExecutionResult result = property.execute();
            if (result.status() == PropertyExecutionResult.Status.SUCCESSFUL) {
                // A library that refused everything would keep every promise.
                assertThat(SUCCEEDED)
                        .as("the procedures that ever succeeded")
                        .containsAll(
                                Procedures.ALL.stream().map(Procedure::name).toList());
            }
            return result;
        }
    }
}
