/** A card's files as the commands see them: finding one by name, reading it, and copying them all. */
@NullMarked
package io.usim4j.cli.cardfiles;

import org.jspecify.annotations.NullMarked;
