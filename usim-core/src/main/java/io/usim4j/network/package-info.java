/**
 * What the card says about networks: which to select, what to call them, who may use them and for what; and where the
 * terminal last registered. Start at {@link io.usim4j.network.Networks} and {@link io.usim4j.network.Registration}.
 * They read and write the card. The values that they return make the decisions, and need no card.
 */
@NullMarked
package io.usim4j.network;

import org.jspecify.annotations.NullMarked;
