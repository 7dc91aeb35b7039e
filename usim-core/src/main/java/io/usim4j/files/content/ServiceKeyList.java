package io.usim4j.files.content;

import io.usim4j.codec.Bytes;
import java.util.List;

/**
 * A record of EF_MSK: the MBMS service keys that the card holds for one key domain and key group (TS 31.102 4.2.80).
 * The keys themselves never leave the card.
 *
 * @param keyDomainId 3 bytes
 * @param keys the keys, newest first
 */
public record ServiceKeyList(Bytes keyDomainId, List<Key> keys) {
    /**
     * One service key.
     *
     * @param mskId its identifier, 4 bytes
     * @param timeStamp the counter that guards MTK messages against replay, 4 bytes
     */
    public record Key(Bytes mskId, Bytes timeStamp) {
        /** Checks the sizes. */
        public Key {
            Require.length("An MSK ID", mskId, 4);
            Require.length("A time stamp counter", timeStamp, 4);
        }
    }

    /** Checks the sizes, and copies the list. */
    public ServiceKeyList {
        Require.length("A key domain ID", keyDomainId, 3);
        keys = List.copyOf(keys);
        Require.range("The number of keys in a record", keys.size(), 0, 31);
    }
}
