/** The groups of the voice group call and voice broadcast services (TS 31.102 4.2.73 to 4.2.78). */
@NullMarked
package io.usim4j.voicegroup;

import org.jspecify.annotations.NullMarked;
