/** The UICC platform of TS 102 221: applications, channels, paths, file access and PINs. */
@NullMarked
package io.usim4j.uicc;

import org.jspecify.annotations.NullMarked;
