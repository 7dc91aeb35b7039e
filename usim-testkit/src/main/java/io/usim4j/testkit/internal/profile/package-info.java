/** The default card's files, and their personalisation. */
@NullMarked
package io.usim4j.testkit.internal.profile;

import org.jspecify.annotations.NullMarked;
