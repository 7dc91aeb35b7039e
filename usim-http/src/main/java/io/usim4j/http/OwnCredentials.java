package io.usim4j.http;

import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the JVM's default Authenticator, which need not check who asks, from answering a server's 401. A proxy's 407
 * still goes to it. The methods for that came with Java 9 and are not in Android, so they are called by reflection.
 */
final class OwnCredentials extends Authenticator {
    private static final Logger LOG = LoggerFactory.getLogger(OwnCredentials.class);

    /**
     * The JDK reuses a connection only with the Authenticator that it was made with. A request that is never repeated
     * thus gets a new connection, and not one that the server may have closed meanwhile.
     */
    private static final Authenticator FOR_READS = new OwnCredentials();

    private static final Authenticator FOR_CHANGES = new OwnCredentials();

    private OwnCredentials() {}

    /** @param mayHaveOne whether the caller made the connection, and may have given it an Authenticator */
    static void guard(HttpURLConnection connection, boolean changes, boolean mayHaveOne) {
        try {
            if (!mayHaveOne || Authenticator.class.getMethod("getDefault").invoke(null) != null) {
                HttpURLConnection.class
                        .getMethod("setAuthenticator", Authenticator.class)
                        .invoke(connection, changes ? FOR_CHANGES : FOR_READS);
            }
        } catch (ReflectiveOperationException e) {
            LOG.trace("This connection takes no Authenticator of its own", e);
        }
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        if (getRequestorType() != RequestorType.PROXY) {
            return null;
        }
        return requestPasswordAuthentication(
                getRequestingHost(),
                getRequestingSite(),
                getRequestingPort(),
                getRequestingProtocol(),
                getRequestingPrompt(),
                getRequestingScheme(),
                getRequestingURL(),
                RequestorType.PROXY);
    }
}
