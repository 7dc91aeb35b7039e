/** The files of the USIM and ISIM, each declared once, and typed access to them (TS 31.102 clause 4). */
@NullMarked
package io.usim4j.files;

import org.jspecify.annotations.NullMarked;
