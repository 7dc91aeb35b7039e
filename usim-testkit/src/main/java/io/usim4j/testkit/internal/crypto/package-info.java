/** The authentication algorithms and key derivations that card and network share. */
@NullMarked
package io.usim4j.testkit.internal.crypto;

import org.jspecify.annotations.NullMarked;
