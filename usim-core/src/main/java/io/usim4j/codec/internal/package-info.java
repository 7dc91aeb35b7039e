/** Readers and text rules that the library's own packages share. Not API. */
@NullMarked
package io.usim4j.codec.internal;

import org.jspecify.annotations.NullMarked;
