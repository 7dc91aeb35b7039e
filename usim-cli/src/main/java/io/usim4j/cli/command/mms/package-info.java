/** The commands of MMS. */
@NullMarked
package io.usim4j.cli.command.mms;

import org.jspecify.annotations.NullMarked;
