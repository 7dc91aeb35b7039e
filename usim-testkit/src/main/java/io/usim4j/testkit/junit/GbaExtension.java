package io.usim4j.testkit.junit;

import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.testkit.TestKeyCenter;
import io.usim4j.testkit.TestNaf;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test a new {@link SoftwareCard} and, for that card, a running {@link TestBsf} and {@link TestNaf} and a
 * {@link TestKeyCenter}. A test, {@code @BeforeEach} or {@code @AfterEach} method takes those it needs as parameters.
 * Only they are started, and they are stopped when the test ends. Tests may run in parallel.
 *
 * <pre>
 * &#64;ExtendWith(GbaExtension.class)
 * class ClientTest {
 *     &#64;Test
 *     void fetches(SoftwareCard card, TestBsf bsf, TestNaf naf) {}
 * }
 * </pre>
 *
 * <p>For options, put the result of {@link #builder()} in a field marked {@code @RegisterExtension}.
 */
// A transitive requirement would make every module that reads the test kit need JUnit in order to compile.
@SuppressWarnings("exports")
public final class GbaExtension implements ParameterResolver, AfterEachCallback {
    private static final Set<Class<?>> TYPES =
            Set.of(SoftwareCard.class, TestBsf.class, TestNaf.class, TestKeyCenter.class);

    private final Supplier<SoftwareCard> cards;
    private final Consumer<TestBsf.Builder> bsfOptions;
    private final Consumer<TestNaf.Builder> nafOptions;

    /** The default card, BSF and NAF. JUnit calls this for {@code @ExtendWith}. */
    public GbaExtension() {
        this(builder());
    }

    private GbaExtension(Builder builder) {
        cards = builder.cards;
        bsfOptions = builder.bsfOptions;
        nafOptions = builder.nafOptions;
    }

    /** An extension with options. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return TYPES.contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException("Each test gets its own " + type.getSimpleName()
                    + ", so take it in a test or @BeforeEach method, not in a constructor or @BeforeAll method");
        }
        Network network = store(context).getOrComputeIfAbsent(Network.class, key -> new Network(), Network.class);
        if (type == SoftwareCard.class) {
            return network.card;
        }
        if (type == TestBsf.class) {
            return network.bsf();
        }
        return type == TestNaf.class ? network.naf() : network.keyCenter();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Network network = store(context).remove(Network.class, Network.class);
        if (network != null) {
            network.stop();
        }
    }

    private ExtensionContext.Store store(ExtensionContext context) {
        return context.getStore(ExtensionContext.Namespace.create(this));
    }

    /** What one test has asked for. */
    private final class Network {
        private final SoftwareCard card = cards.get();
        private @Nullable TestBsf bsf;
        private @Nullable TestNaf naf;
        private @Nullable TestKeyCenter keyCenter;

        TestBsf bsf() {
            if (bsf == null) {
                TestBsf.Builder builder = TestBsf.builder(card);
                bsfOptions.accept(builder);
                bsf = builder.start();
            }
            return bsf;
        }

        TestNaf naf() {
            if (naf == null) {
                TestNaf.Builder builder = TestNaf.builder(bsf());
                nafOptions.accept(builder);
                naf = builder.start();
            }
            return naf;
        }

        TestKeyCenter keyCenter() {
            if (keyCenter == null) {
                keyCenter = TestKeyCenter.create(bsf());
            }
            return keyCenter;
        }

        void stop() {
            try {
                if (naf != null) {
                    naf.close();
                }
            } finally {
                if (bsf != null) {
                    bsf.close();
                }
            }
        }
    }

    /** The options of a {@link GbaExtension}. */
    public static final class Builder {
        private Supplier<SoftwareCard> cards = SoftwareCard::create;
        private Consumer<TestBsf.Builder> bsfOptions = options -> {};
        private Consumer<TestNaf.Builder> nafOptions = options -> {};

        private Builder() {}

        /** Makes each test's card with this builder. */
        public Builder card(CardBuilder builder) {
            cards = Objects.requireNonNull(builder, "The card's builder is null")::build;
            return this;
        }

        /** Sets the options of each test's BSF. The extension starts it. */
        public Builder bsf(Consumer<TestBsf.Builder> options) {
            bsfOptions = Objects.requireNonNull(options, "The BSF's options are null");
            return this;
        }

        /** Sets the options of each test's NAF. The extension starts it. */
        public Builder naf(Consumer<TestNaf.Builder> options) {
            nafOptions = Objects.requireNonNull(options, "The NAF's options are null");
            return this;
        }

        /** Makes the extension. */
        public GbaExtension build() {
            return new GbaExtension(this);
        }
    }
}
