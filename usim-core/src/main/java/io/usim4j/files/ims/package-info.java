/** The values of the files that configure IMS. The ISIM's follow pySim, since TS 31.103 was not to hand. */
@NullMarked
package io.usim4j.files.ims;

import org.jspecify.annotations.NullMarked;
