/** The phone books of a card (TS 31.102 4.4.2, 5.3.1, 5.3.2). Start at {@link io.usim4j.phonebook.PhoneBook}. */
@NullMarked
package io.usim4j.phonebook;

import org.jspecify.annotations.NullMarked;
