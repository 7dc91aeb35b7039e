package io.usim4j.gba;

import io.usim4j.auth.NafId;
import io.usim4j.codec.Secret;
import java.util.Arrays;
import java.util.Base64;

/** The key shared with one NAF: Ks_NAF, or Ks_ext_NAF under GBA_U. */
public final class NafKey {
    private static final int LENGTH = 32;

    private final NafId nafId;
    private final String btid;
    private final Secret key;

    private NafKey(NafId nafId, String btid, Secret key) {
        this.nafId = nafId;
        this.btid = btid;
        this.key = key;
    }

    /**
     * A key that was derived elsewhere, such as by a handset's platform.
     *
     * @throws IllegalArgumentException unless the key has 32 bytes
     */
    public static NafKey of(NafId nafId, String btid, Secret key) {
        if (key.length() != LENGTH) {
            throw new IllegalArgumentException("A NAF key has " + LENGTH + " bytes, not " + key.length());
        }
        return new NafKey(nafId, btid, key);
    }

    /** The NAF and protocol that the key is for. */
    public NafId nafId() {
        return nafId;
    }

    /** The B-TID, which is the user name on Ua. */
    public String btid() {
        return btid;
    }

    /** The 32 bytes. */
    public Secret key() {
        return key;
    }

    /** The key's base64 text, which is the password on Ua (TS 24.109 5.2.2.1). */
    public Secret password() {
        byte[] raw = key.reveal();
        byte[] text = Base64.getEncoder().encode(raw);
        try {
            return Secret.of(text);
        } finally {
            Arrays.fill(raw, (byte) 0);
            Arrays.fill(text, (byte) 0);
        }
    }

    @Override
    public String toString() {
        return "key for " + nafId + " from " + btid;
    }
}
