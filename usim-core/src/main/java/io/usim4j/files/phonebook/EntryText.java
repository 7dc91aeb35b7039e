package io.usim4j.files.phonebook;

import java.util.Optional;

/**
 * A record of EF_SNE, EF_EMAIL or EF_PURI (TS 31.102 4.4.2.10, 4.4.2.13, 4.4.2.15).
 *
 * @param text the second name, the e-mail address or the URI
 * @param entry its entry, which only a file of type 2 gives
 */
public record EntryText(String text, Optional<EntryLink> entry) {}
