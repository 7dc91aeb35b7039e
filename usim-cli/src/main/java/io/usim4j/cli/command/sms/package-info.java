/** The commands for short messages. */
@NullMarked
package io.usim4j.cli.command.sms;

import org.jspecify.annotations.NullMarked;
