/** The values of the files for direct links between terminals: ProSe, 5G ProSe and V2X. */
@NullMarked
package io.usim4j.files.sidelink;

import org.jspecify.annotations.NullMarked;
