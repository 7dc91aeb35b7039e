/** The commands, one file for each or for each group. */
@NullMarked
package io.usim4j.cli.command;

import org.jspecify.annotations.NullMarked;
