/** The commands about calls. */
@NullMarked
package io.usim4j.cli.command.calls;

import org.jspecify.annotations.NullMarked;
