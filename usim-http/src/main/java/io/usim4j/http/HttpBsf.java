package io.usim4j.http;

import io.usim4j.error.MalformedDataException;
import io.usim4j.gba.BootstrappingInfo;
import io.usim4j.gba.Bsf;
import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The Ub client: HTTP Digest AKA towards a BSF (TS 24.109 clause 4, RFC 3310). Immutable, and safe to share.
 *
 * <p>By default it calls {@code http://<BSF name>/}, with the name that the card's identity gives.
 */
public final class HttpBsf implements Bsf {
    static final String TMPI_TOKEN = "3gpp-gba-tmpi";

    private final Http http;
    private final @Nullable URI url;
    private final @Nullable String firstRealm;
    private final boolean unprotectedAllowed;
    private final Supplier<String> cnonces;

    private HttpBsf(Builder builder) {
        this.http = new Http("BSF", TMPI_TOKEN, builder);
        this.url = builder.url;
        this.firstRealm = builder.firstRealm;
        this.unprotectedAllowed = builder.unprotectedAllowed;
        this.cnonces = builder.cnonces;
    }

    /** The home network's BSF. */
    public static HttpBsf create() {
        return builder().build();
    }

    /** The BSF at this URL. */
    public static HttpBsf create(URI url) {
        return builder().url(url).build();
    }

    /** For any other option. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public BootstrappingInfo bootstrap(Ue ue) {
        String bsfName = ue.identity().bsfName();
        URI target = url == null ? homeUrl(bsfName) : url;
        // An address literal is no realm, so the standard name stands in for it.
        boolean named = !target.getHost().matches("(?i)localhost|[0-9.]+|\\[.*]");
        String realm = firstRealm != null ? firstRealm : named ? target.getHost() : bsfName;
        return new UbDialogue(http, ue, target, unprotectedAllowed, cnonces).run(realm);
    }

    private static URI homeUrl(String bsfName) {
        // The name comes from the card, and must not be able to add a port, a path or a user.
        if (bsfName.matches("[0-9A-Za-z.-]+")) {
            URI home = URI.create("http://" + bsfName + "/");
            if (Urls.isHttp(home)) {
                return home;
            }
        }
        throw new MalformedDataException(
                "IMPI", 0, "its domain gives no host name for the BSF: " + HeaderText.shown(bsfName));
    }

    /** The options of an {@link HttpBsf}. */
    public static final class Builder extends ClientBuilder<Builder> {
        private @Nullable URI url;
        private @Nullable String firstRealm;
        private boolean unprotectedAllowed;
        private Supplier<String> cnonces = Digest::freshCnonce;

        private Builder() {
            super(1 << 20);
        }

        @Override
        Builder self() {
            return this;
        }

        /** The BSF's URL, in place of the one that the card's identity gives. */
        public Builder url(URI url) {
            this.url = Urls.checked(url);
            return this;
        }

        /** The realm of the first request; by default the BSF's name. */
        public Builder firstRealm(String realm) {
            this.firstRealm = HeaderText.checked("The realm", realm);
            return this;
        }

        /**
         * Accepts a BSF that sends no rspauth, or offers only qop=auth. Nothing but TLS then protects the B-TID and the
         * lifetime. A wrong rspauth is still refused.
         */
        public Builder allowMissingRspauth() {
            this.unprotectedAllowed = true;
            return this;
        }

        /** For published vectors. */
        Builder cnonce(String fixed) {
            this.cnonces = () -> fixed;
            return this;
        }

        /** Nothing is sent yet. */
        public HttpBsf build() {
            return new HttpBsf(this);
        }
    }
}
