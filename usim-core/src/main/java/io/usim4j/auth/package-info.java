/** AUTHENTICATE and GET IDENTITY as values that build and parse with no card at hand (TS 31.102 clause 7). */
@NullMarked
package io.usim4j.auth;

import org.jspecify.annotations.NullMarked;
