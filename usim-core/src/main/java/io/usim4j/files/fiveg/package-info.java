/** The values of the files of DF_5GS (TS 31.102 4.4.11). */
@NullMarked
package io.usim4j.files.fiveg;

import org.jspecify.annotations.NullMarked;
