/**
 * Multimedia messages on the card (TS 31.102 4.6.3, 5.3.34), in the published layout and in the indexed one that was
 * drafted before it. Start at {@link io.usim4j.mms.MessageStore}.
 */
@NullMarked
package io.usim4j.mms;

import org.jspecify.annotations.NullMarked;
