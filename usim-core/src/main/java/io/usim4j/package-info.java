/** The front door: open a {@link io.usim4j.Usim} or an {@link io.usim4j.Isim} on a transport. */
@NullMarked
package io.usim4j;

import org.jspecify.annotations.NullMarked;
