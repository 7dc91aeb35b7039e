/** Support of localised service areas (TS 31.102 4.4.1). */
@NullMarked
package io.usim4j.solsa;

import org.jspecify.annotations.NullMarked;
