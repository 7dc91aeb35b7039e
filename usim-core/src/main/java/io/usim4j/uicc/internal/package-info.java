/** What the library's procedures need of an application, and its users do not. Not API. */
@NullMarked
package io.usim4j.uicc.internal;

import org.jspecify.annotations.NullMarked;
