/** What every command shares: options, the way to the card, the PIN, output and errors. */
@NullMarked
package io.usim4j.cli.frame;

import org.jspecify.annotations.NullMarked;
