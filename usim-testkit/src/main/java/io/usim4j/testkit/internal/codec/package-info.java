/** Bytes, digits and BER-TLV. */
@NullMarked
package io.usim4j.testkit.internal.codec;

import org.jspecify.annotations.NullMarked;
