/** The files that a user names on the command line, to be read or written. */
@NullMarked
package io.usim4j.cli.userfiles;

import org.jspecify.annotations.NullMarked;
