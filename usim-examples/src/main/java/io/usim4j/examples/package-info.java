/** Short programs, one for each use. The build runs them against the software card. */
@NullMarked
package io.usim4j.examples;

import org.jspecify.annotations.NullMarked;
