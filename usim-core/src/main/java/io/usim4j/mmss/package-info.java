/** The storage for multimode system selection (TS 31.102 4.6.0). */
@NullMarked
package io.usim4j.mmss;

import org.jspecify.annotations.NullMarked;
