/** The test kit's card and network, as the library's own interfaces. */
@NullMarked
package io.usim4j.testing;

import org.jspecify.annotations.NullMarked;
