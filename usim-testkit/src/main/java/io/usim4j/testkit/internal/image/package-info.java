/** Card images: the kit's own text format, and pySim's two. */
@NullMarked
package io.usim4j.testkit.internal.image;

import org.jspecify.annotations.NullMarked;
