/** A small HTTP server on loopback, and HTTP Digest as a server sees it. */
@NullMarked
package io.usim4j.testkit.internal.http;

import org.jspecify.annotations.NullMarked;
