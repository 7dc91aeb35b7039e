/** The JUnit 5 extension. Nothing else in the test kit needs JUnit. */
@NullMarked
package io.usim4j.testkit.junit;

import org.jspecify.annotations.NullMarked;
