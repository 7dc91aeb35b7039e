/** The contents of the files of DF_PHONEBOOK, record by record (TS 31.102 4.4.2). */
@NullMarked
package io.usim4j.files.phonebook;

import org.jspecify.annotations.NullMarked;
