/** From the card's answer to the network's keys: SUCI, EPS AKA and 5G AKA (TS 33.401, TS 33.402, TS 33.501). */
@NullMarked
package io.usim4j.keys;

import org.jspecify.annotations.NullMarked;
