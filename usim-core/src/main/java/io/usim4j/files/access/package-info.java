/** Who may do what with a file: the rules of EF_ARR and of the FCP. */
@NullMarked
package io.usim4j.files.access;

import org.jspecify.annotations.NullMarked;
