package io.usim4j.conformance;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which cases of TS 31.121 a test of this package runs the card-side half of. {@link CoverageTest} counts them
 * for docs/conformance.md.
 *
 * <p>With no value, the test is parameterised, and each row of its {@code @CsvSource} or {@code @ValueSource} starts
 * with its clause. A cell may hold several clauses, separated by spaces.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Clause {
    String[] value() default {};

    /** A sentence on what the test leaves out of the card-side half. The page then lists the case as partly run. */
    String omits() default "";
}
