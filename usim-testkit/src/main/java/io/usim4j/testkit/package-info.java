/** A software UICC and the network that knows it. Start at {@link io.usim4j.testkit.SoftwareCard}. */
@NullMarked
package io.usim4j.testkit;

import org.jspecify.annotations.NullMarked;
