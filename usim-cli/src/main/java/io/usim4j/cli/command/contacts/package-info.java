/** The command {@code contacts}. */
@NullMarked
package io.usim4j.cli.command.contacts;

import org.jspecify.annotations.NullMarked;
