/** The contents of the files about calls: barred numbers, call lists, charges and indications. */
@NullMarked
package io.usim4j.files.calls;

import org.jspecify.annotations.NullMarked;
