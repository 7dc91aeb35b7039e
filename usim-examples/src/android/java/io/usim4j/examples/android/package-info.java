/** The card of an Android 8 handset, for an app with carrier privileges. It has not run on a device. */
@NullMarked
package io.usim4j.examples.android;

import org.jspecify.annotations.NullMarked;
