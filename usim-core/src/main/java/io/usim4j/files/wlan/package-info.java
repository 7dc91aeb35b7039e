/** The values of the files for access over WLAN and through an ePDG. */
@NullMarked
package io.usim4j.files.wlan;

import org.jspecify.annotations.NullMarked;
