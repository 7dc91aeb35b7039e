/** The way to the card that {@code --card} names. */
@NullMarked
package io.usim4j.cli.link;

import org.jspecify.annotations.NullMarked;
