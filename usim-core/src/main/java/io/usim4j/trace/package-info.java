/** Recording the exchanges with a card, as text or for Wireshark, and playing a text trace back. */
@NullMarked
package io.usim4j.trace;

import org.jspecify.annotations.NullMarked;
