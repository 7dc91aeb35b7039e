/** GBA over HTTP: the Ub client for a BSF, and digest authentication towards a NAF (TS 24.109). */
@NullMarked
package io.usim4j.http;

import org.jspecify.annotations.NullMarked;
