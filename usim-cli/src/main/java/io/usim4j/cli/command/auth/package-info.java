/** Commands that authenticate, or conceal an identity. */
@NullMarked
package io.usim4j.cli.command.auth;

import org.jspecify.annotations.NullMarked;
