/** The values of the files that describe the card itself, its pairing and its pictures. */
@NullMarked
package io.usim4j.files.card;

import org.jspecify.annotations.NullMarked;
