/** What the files hold, as immutable values. */
@NullMarked
package io.usim4j.files.content;

import org.jspecify.annotations.NullMarked;
