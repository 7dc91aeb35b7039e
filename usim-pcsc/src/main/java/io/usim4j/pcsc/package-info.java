/** Cards in PC/SC readers, through the JDK's provider, jnasmartcardio or the caller's own. */
@NullMarked
package io.usim4j.pcsc;

import org.jspecify.annotations.NullMarked;
