/** The commands on network selection and network names. */
@NullMarked
package io.usim4j.cli.command.networks;

import org.jspecify.annotations.NullMarked;
