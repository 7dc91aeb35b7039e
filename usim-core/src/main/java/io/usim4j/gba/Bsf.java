package io.usim4j.gba;

import io.usim4j.auth.GbaResult;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.NetworkException;
import java.io.IOException;
import java.util.Optional;

/** The network's side of a bootstrap (Ub). {@code HttpBsf} in usim-http is the real one; a lambda will do in a test. */
@FunctionalInterface
public interface Bsf {
    /**
     * Gets a challenge, has the UE answer it, and returns what the BSF then grants. The card is free in between.
     *
     * @throws NetworkException if the BSF refuses or cannot be believed
     * @throws IOException if it cannot be reached
     */
    BootstrappingInfo bootstrap(Ue ue) throws IOException;

    /** The terminal and its card, as a BSF client sees them during one bootstrap. Only the library implements it. */
    interface Ue {
        /** The IMPI, and the name of its BSF. */
        GbaIdentity identity();

        /** The temporary identity to send in place of the IMPI, if an earlier bootstrap left one. */
        Optional<String> tmpi();

        /**
         * Has the card answer a challenge. The grant is paired with the last challenge that succeeded.
         *
         * @throws CardRefusedException if the card does not believe the network, which must end the bootstrap
         */
        GbaResult authenticate(Bytes rand, Bytes autn);
    }
}
