/** The core of the USIM application toolkit (TS 102 223, TS 31.111): proactive commands, REFRESH and envelopes. */
@NullMarked
package io.usim4j.toolkit;

import org.jspecify.annotations.NullMarked;
