/** The options that every command takes, and the secrets that are never options. */
@NullMarked
package io.usim4j.cli.options;

import org.jspecify.annotations.NullMarked;
