/** The card in a modem, through +CSIM or +CCHO, +CGLA and +CCHC (TS 27.007). */
@NullMarked
package io.usim4j.modem;

import org.jspecify.annotations.NullMarked;
