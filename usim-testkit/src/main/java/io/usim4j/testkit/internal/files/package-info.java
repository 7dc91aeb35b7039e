/** What a card remembers without power: its files and its PINs. */
@NullMarked
package io.usim4j.testkit.internal.files;

import org.jspecify.annotations.NullMarked;
