/** The list of commands. Each subject has a package below this one. */
@NullMarked
package io.usim4j.cli.command;

import org.jspecify.annotations.NullMarked;
