/** The Generic Bootstrapping Architecture on the terminal: GBA_U and GBA_ME behind one API (TS 33.220). */
@NullMarked
package io.usim4j.gba;

import org.jspecify.annotations.NullMarked;
