package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import java.util.List;
import java.util.Optional;

/**
 * A record of EF_DIR: an application on the card (TS 102 221 13.1).
 *
 * @param aid the application's identifier
 * @param label its name for people, if the card gives one
 * @param otherObjects the template's other data objects, in order
 */
public record ApplicationEntry(Bytes aid, Optional<String> label, List<Tlv> otherObjects) {
    /** Copies the list. */
    public ApplicationEntry {
        otherObjects = List.copyOf(otherObjects);
    }
}
