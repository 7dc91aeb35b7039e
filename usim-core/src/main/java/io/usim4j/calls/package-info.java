/** What may be dialled, what calls cost, and the lists and indications about them (TS 31.102 5.3). */
@NullMarked
package io.usim4j.calls;

import org.jspecify.annotations.NullMarked;
