/** Byte strings, secrets and the codings that every layer shares. */
@NullMarked
package io.usim4j.codec;

import org.jspecify.annotations.NullMarked;
