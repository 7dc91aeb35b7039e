/** The values of the files for network selection, access and registration. */
@NullMarked
package io.usim4j.files.network;

import org.jspecify.annotations.NullMarked;
