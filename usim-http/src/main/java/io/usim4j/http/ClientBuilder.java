package io.usim4j.http;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * The options that the BSF's and the NAF's clients share.
 *
 * <p>A value that cannot be used draws an {@link IllegalArgumentException} at once.
 *
 * @param <B> the builder itself
 */
public abstract class ClientBuilder<B extends ClientBuilder<B>> {
    final Map<String, String> headers = new LinkedHashMap<>();
    String userAgent = "usim4j";
    Duration timeout = Duration.ofSeconds(30);
    int maxResponseBytes;

    @Nullable
    ConnectionOpener opener;

    @Nullable
    SSLSocketFactory tls;

    ClientBuilder(int maxResponseBytes) {
        this.maxResponseBytes = maxResponseBytes;
    }

    abstract B self();

    /** The User-Agent. The product token that TS 24.109 demands is added if it is missing. */
    public final B userAgent(String userAgent) {
        this.userAgent = HeaderText.checked("The User-Agent", userAgent);
        return self();
    }

    /**
     * A header for every request.
     *
     * @throws IllegalArgumentException as {@link NafRequest#withHeader} does
     */
    public final B header(String name, String value) {
        headers.put(HeaderText.checkedName(name, value), HeaderText.checked("The header " + name, value));
        return self();
    }

    /** The longest that one request may take, from looking up the host to the body's last byte; 30 s by default. */
    public final B timeout(Duration timeout) {
        if (timeout.toMillis() < 1 || timeout.toMillis() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("The time-out must be between 1 ms and 24 days");
        }
        this.timeout = timeout;
        return self();
    }

    /** The largest body that is accepted; by default 1 MiB from a BSF and 16 MiB from a NAF. */
    public final B maxResponseBytes(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("The limit must be positive");
        }
        this.maxResponseBytes = limit;
        return self();
    }

    /** The trust and keys for https URLs; the platform's by default. Host names are always checked. */
    public final B tls(SSLContext context) {
        this.tls = context.getSocketFactory();
        return self();
    }

    /** How connections are opened: through a proxy, or on one network. It is called on a thread of the client's own. */
    public final B connections(ConnectionOpener opener) {
        this.opener = Objects.requireNonNull(opener, "opener");
        return self();
    }
}
