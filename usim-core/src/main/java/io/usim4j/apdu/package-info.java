/** Commands, responses and the {@link io.usim4j.apdu.Transport} that carries them (TS 102 221 clauses 7 and 10). */
@NullMarked
package io.usim4j.apdu;

import org.jspecify.annotations.NullMarked;
