/** The one JSON form of the library's values, and their text for people. */
@NullMarked
package io.usim4j.cli.values;

import org.jspecify.annotations.NullMarked;
