/**
 * Local Key Establishment: a key shared by the terminal and the card (TS 31.102 7.1.1.11).
 *
 * <p>The commands follow TS 31.102. The steps around them and the two MAC formulas belong to TS 33.110, against whose
 * text they have not been checked.
 */
@NullMarked
package io.usim4j.localkey;

import org.jspecify.annotations.NullMarked;
