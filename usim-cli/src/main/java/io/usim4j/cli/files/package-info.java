/** The commands that read, change, check and copy the files of the catalogue. */
@NullMarked
package io.usim4j.cli.files;

import org.jspecify.annotations.NullMarked;
