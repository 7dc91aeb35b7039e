/** The measurements behind docs/performance.md. */
@NullMarked
package io.usim4j.benchmarks;

import org.jspecify.annotations.NullMarked;
