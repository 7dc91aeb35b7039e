/** The codec of each file. Not exported. */
@NullMarked
package io.usim4j.files.internal;

import org.jspecify.annotations.NullMarked;
