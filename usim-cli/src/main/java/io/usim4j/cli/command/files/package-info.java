/** Commands that work on any file. */
@NullMarked
package io.usim4j.cli.command.files;

import org.jspecify.annotations.NullMarked;
