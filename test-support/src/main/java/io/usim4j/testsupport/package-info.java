/** What this project's tests share: vectors, real cards' data and outside tools. */
@NullMarked
package io.usim4j.testsupport;

import org.jspecify.annotations.NullMarked;
