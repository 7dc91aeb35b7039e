/** The {@code usim} command. Its flags and JSON keys are its API; none of these classes is. */
@NullMarked
package io.usim4j.cli;

import org.jspecify.annotations.NullMarked;
