package io.usim4j.http;

import java.net.URI;

/** What the clients need to know about URLs. */
final class Urls {
    private Urls() {}

    /** The URL with anything outside ASCII escaped, so that the request line and the digest agree. */
    static URI checked(URI url) {
        if (!isHttp(url)) {
            throw new IllegalArgumentException(
                    HeaderText.shown(url.toString()) + " is not an http or https URL with a host");
        }
        return URI.create(url.toASCIIString());
    }

    static boolean isHttp(URI url) {
        return ("http".equalsIgnoreCase(url.getScheme()) || isTls(url))
                && url.getHost() != null
                && url.getPort() <= 0xFFFF;
    }

    static boolean isTls(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }

    static int port(URI url) {
        return url.getPort() >= 0 ? url.getPort() : isTls(url) ? 443 : 80;
    }

    static boolean sameOrigin(URI one, URI other) {
        return isHttp(other)
                && isTls(one) == isTls(other)
                && one.getHost().equalsIgnoreCase(other.getHost())
                && port(one) == port(other);
    }

    /** The request target, which is also the digest's uri. */
    static String target(URI url) {
        String path = url.getRawPath() == null || url.getRawPath().isEmpty() ? "/" : url.getRawPath();
        return url.getRawQuery() == null ? path : path + "?" + url.getRawQuery();
    }

    /** Without any user name, password or fragment, and always with a path. */
    static URI bare(URI url) {
        String port = url.getPort() < 0 ? "" : ":" + url.getPort();
        return URI.create(url.getScheme() + "://" + url.getHost() + port + target(url));
    }
}
