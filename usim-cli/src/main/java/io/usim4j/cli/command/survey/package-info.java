/** Commands that show what a card has of one system of files. */
@NullMarked
package io.usim4j.cli.command.survey;

import org.jspecify.annotations.NullMarked;
