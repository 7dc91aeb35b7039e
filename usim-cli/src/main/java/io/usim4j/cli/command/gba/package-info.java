/** The commands of GBA. */
@NullMarked
package io.usim4j.cli.command.gba;

import org.jspecify.annotations.NullMarked;
