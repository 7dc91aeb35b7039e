/** A terminal's session with a USIM, from initialisation to termination (TS 31.102 5.1). */
@NullMarked
package io.usim4j.session;

import org.jspecify.annotations.NullMarked;
