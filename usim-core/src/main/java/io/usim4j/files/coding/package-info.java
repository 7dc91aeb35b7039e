/** The parts from which the coding of a file is composed. Start at {@link io.usim4j.files.coding.Coding}. */
@NullMarked
package io.usim4j.files.coding;

import org.jspecify.annotations.NullMarked;
