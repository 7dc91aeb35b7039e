/** What a command prints: a report as text or JSON, and progress. */
@NullMarked
package io.usim4j.cli.output;

import org.jspecify.annotations.NullMarked;
