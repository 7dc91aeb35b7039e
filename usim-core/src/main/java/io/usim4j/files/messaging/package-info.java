/** The contents of the files for short messages, cell broadcast and MMS. */
@NullMarked
package io.usim4j.files.messaging;

import org.jspecify.annotations.NullMarked;
