package io.usim4j.eap;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;

/** What follows from one packet of the server. */
public sealed interface EapStep {
    /** Send this packet. It may tell the server of an error, in which case a {@link Failure} follows. */
    record Send(Bytes packet) implements EapStep {
        /** The packet stays out, as it may hold RES or a temporary identity. */
        @Override
        public String toString() {
            return "Send[" + packet.length() + " bytes]";
        }
    }

    /** Both sides are authenticated. The keys have 64 bytes each, and are the caller's to wipe. */
    record Success(Secret msk, Secret emsk) implements EapStep {}

    /** The exchange has ended without keys. */
    record Failure(String reason) implements EapStep {}

    /** The packet is to be discarded silently, as a forged one would be. Send nothing, and wait for the next. */
    record Discarded(String reason) implements EapStep {}
}
