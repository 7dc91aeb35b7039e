/** The failures that the library reports. All are unchecked and extend {@link io.usim4j.error.UsimException}. */
@NullMarked
package io.usim4j.error;

import org.jspecify.annotations.NullMarked;
