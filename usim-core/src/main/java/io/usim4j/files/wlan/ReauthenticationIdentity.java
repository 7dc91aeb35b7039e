package io.usim4j.files.wlan;

import static io.usim4j.files.coding.Codings.bytes;
import static io.usim4j.files.coding.Codings.secret;
import static io.usim4j.files.coding.Codings.u16;
import static io.usim4j.files.coding.Codings.utf8;
import static io.usim4j.files.coding.Layouts.lv;

import io.usim4j.codec.Bytes;
import io.usim4j.codec.Secret;
import io.usim4j.files.coding.Coding;
import io.usim4j.files.coding.Layouts;
import io.usim4j.files.internal.Padding;

/**
 * EF_WRI: what fast re-authentication in EAP needs (TS 31.102 4.4.5.6).
 *
 * @param identity the user name of the re-authentication identity
 * @param masterKey the master key of the full authentication
 * @param counter the counter of re-authentications
 */
public record ReauthenticationIdentity(String identity, Secret masterKey, int counter) {

    /** How the value is coded. The lengths are plain bytes, not those of BER. */
    public static final Coding<ReauthenticationIdentity> CODING = Layouts.<ReauthenticationIdentity>layout(f -> {
                f.constant("the identity's tag", 0x80);
                String name = f.field("the identity", v -> v.identity, lv(utf8()));
                f.constant("the key's tag", 0x81);
                Secret key = f.field("the master key", v -> v.masterKey, lv(secret(bytes())));
                f.constant("the counter's tag", 0x82);
                return new ReauthenticationIdentity(name, key, f.field("the counter", v -> v.counter, lv(u16())));
            })
            .blankWhen(bytes -> Padding.isUnsetObject(bytes, 0x80) || bytes.startsWith(Bytes.of(0x80, 0, 0x81, 0)));
}
