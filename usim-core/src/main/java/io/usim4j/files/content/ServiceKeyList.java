package io.usim4j.files.content;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.u8;
import static io.usim4j.files.coding.Layouts.layout;

import io.usim4j.codec.Bytes;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.internal.SharedCodings;
import java.util.List;

/**
 * A record of EF_MSK: the MBMS service keys that the card holds for one key domain and key group (TS 31.102 4.2.80).
 * The keys themselves never leave the card.
 *
 * @param keyDomainId 3 bytes
 * @param keys the keys, newest first
 */
public record ServiceKeyList(Bytes keyDomainId, List<Key> keys) {
    /** How the value is coded. */
    public static final Coding<ServiceKeyList> CODING = layout(f -> {
        Bytes domain = f.field("the key domain ID", v -> v.keyDomainId, bytes(3));
        int count = f.field("the count", v -> v.keys.size(), u8());
        return new ServiceKeyList(
                domain, f.field("the keys", v -> v.keys, SharedCodings.fitting(count, "keys", 8, Key.CODING)));
    });

    /**
     * One service key.
     *
     * @param mskId its identifier, 4 bytes
     * @param timeStamp the counter that guards MTK messages against replay, 4 bytes
     */
    public record Key(Bytes mskId, Bytes timeStamp) {
        static final Coding<Key> CODING = layout(f -> new Key(
                f.field("an MSK ID", v -> v.mskId, bytes(4)), f.field("a time stamp", v -> v.timeStamp, bytes(4))));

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
