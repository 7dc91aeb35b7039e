/** Commands about the card as a whole. */
@NullMarked
package io.usim4j.cli.command.card;

import org.jspecify.annotations.NullMarked;
