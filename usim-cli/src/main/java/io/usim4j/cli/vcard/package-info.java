/** Contacts to and from vCard files. */
@NullMarked
package io.usim4j.cli.vcard;

import org.jspecify.annotations.NullMarked;
