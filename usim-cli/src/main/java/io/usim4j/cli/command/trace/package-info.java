/** The command that explains a recording. */
@NullMarked
package io.usim4j.cli.command.trace;

import org.jspecify.annotations.NullMarked;
