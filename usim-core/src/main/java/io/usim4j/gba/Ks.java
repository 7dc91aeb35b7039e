package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;

/** A bootstrapped key, wherever it lives. */
interface Ks {
    GbaMode mode();

    Bytes rand();

    /** Ks_NAF or Ks_ext_NAF. */
    Secret derive(NafId nafId);

    /** Whether it went with its application's session. */
    boolean hasEnded();

    /** Deletes what the terminal holds of it. */
    void wipe();
}
