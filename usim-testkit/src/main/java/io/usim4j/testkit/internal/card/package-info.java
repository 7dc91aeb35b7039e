/** The command interpreter of the software card (ETSI TS 102 221 and 3GPP TS 31.102). */
@NullMarked
package io.usim4j.testkit.internal.card;

import org.jspecify.annotations.NullMarked;
