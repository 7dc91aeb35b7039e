package io.usim4j.http;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;

/** Opens connections. On Android, {@code network::openConnection} binds them to one network. */
@FunctionalInterface
public interface ConnectionOpener {
    /** An {@link HttpURLConnection} to this URL that is not yet connected. */
    URLConnection open(URL url) throws IOException;
}
