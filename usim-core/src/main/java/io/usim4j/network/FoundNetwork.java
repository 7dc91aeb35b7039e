package io.usim4j.network;

import io.usim4j.files.content.AccessTechnology;
import io.usim4j.files.content.Plmn;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A network that the radio has found.
 *
 * @param plmn the identity that it broadcasts
 * @param technology on which it was found; empty means any
 * @param signalDbm the received signal, if it was measured
 */
public record FoundNetwork(Plmn plmn, Optional<AccessTechnology> technology, OptionalInt signalDbm) {
    /** A network on any technology. */
    public static FoundNetwork of(Plmn plmn) {
        return new FoundNetwork(plmn, Optional.empty(), OptionalInt.empty());
    }

    /** A network on one technology. */
    public static FoundNetwork of(Plmn plmn, AccessTechnology technology) {
        return new FoundNetwork(plmn, Optional.of(technology), OptionalInt.empty());
    }

    /** A network on one technology, with its signal. */
    public static FoundNetwork of(Plmn plmn, AccessTechnology technology, int signalDbm) {
        return new FoundNetwork(plmn, Optional.of(technology), OptionalInt.of(signalDbm));
    }
}
