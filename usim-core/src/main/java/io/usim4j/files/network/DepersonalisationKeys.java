package io.usim4j.files.network;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Layouts.layout;
import static io.usim4j.files.coding.Layouts.orBlank;

import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
import java.util.Optional;

/**
 * EF_DCK: the keys that lift a terminal's personalisation over the air (TS 31.102 4.2.49). Each is 8 digits in 4 bytes,
 * as the card holds them.
 *
 * @param network the key of the network personalisation
 * @param networkSubset that of the network subset
 * @param serviceProvider that of the service provider
 * @param corporate that of the corporate personalisation
 */
public record DepersonalisationKeys(
        Optional<Secret> network,
        Optional<Secret> networkSubset,
        Optional<Secret> serviceProvider,
        Optional<Secret> corporate) {
    private static final Coding<Optional<Secret>> KEY = orBlank(4, secret(bytes(4)));

    /** The coding of the file. */
    public static final Coding<DepersonalisationKeys> CODING = layout(f -> new DepersonalisationKeys(
            f.field("the network key", DepersonalisationKeys::network, KEY),
            f.field("the network subset key", DepersonalisationKeys::networkSubset, KEY),
            f.field("the service provider key", DepersonalisationKeys::serviceProvider, KEY),
            f.field("the corporate key", DepersonalisationKeys::corporate, KEY)));
}
