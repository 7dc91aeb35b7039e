/** The AT interpreter of the software modem. */
@NullMarked
package io.usim4j.testkit.internal.modem;

import org.jspecify.annotations.NullMarked;
