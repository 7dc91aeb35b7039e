/** Short messages and the cell broadcast lists (TS 31.102 5.3.3, 5.3.7, 5.3.12, 5.3.13). */
@NullMarked
package io.usim4j.sms;

import org.jspecify.annotations.NullMarked;
