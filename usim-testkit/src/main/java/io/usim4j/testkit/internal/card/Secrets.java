package io.usim4j.testkit.internal.card;

import io.usim4j.testkit.KeyIdentifier;
import io.usim4j.testkit.internal.crypto.Credentials;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the card's applications keep outside their files, and through a reset. */
public final class Secrets {
    /** The value of {@link #sqn} on a card that has accepted no challenge yet. */
    public static final long NO_SQN = -1;

    public final Credentials credentials;

    /** V_Ki by {@link #groupKeyName}, where it is not the default. */
    public final Map<String, byte[]> groupKeys = new HashMap<>();

    /** The Key Identifiers of the local keys, least recently used first. The card has no use for Ks_local itself. */
    public final List<KeyIdentifier> localKeys = new ArrayList<>();

    /** The highest sequence number accepted. */
    public long sqn = NO_SQN;

    public int localKeyCapacity = 4;
    public @Nullable Predicate<KeyIdentifier> localKeyPolicy;

    public Secrets(Credentials credentials) {
        this.credentials = credentials;
    }

    public static String groupKeyName(long groupId, int keyId) {
        return groupId + "/" + keyId;
    }
}
