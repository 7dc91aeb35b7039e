/** The process: its streams, its environment, its terminal and its exit status. */
@NullMarked
package io.usim4j.cli.shell;

import org.jspecify.annotations.NullMarked;
