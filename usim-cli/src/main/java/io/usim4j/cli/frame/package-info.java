/** What a command extends, and the card and the PIN for the time that it runs. */
@NullMarked
package io.usim4j.cli.frame;

import org.jspecify.annotations.NullMarked;
