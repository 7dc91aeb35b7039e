/** Network's indication of alerting (TS 31.102 4.2.72). */
@NullMarked
package io.usim4j.nia;

import org.jspecify.annotations.NullMarked;
