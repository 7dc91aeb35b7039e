package io.usim4j.cli.command.gba;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.shell.Failure;
import io.usim4j.gba.Bsf;
import io.usim4j.http.HttpBsf;
import io.usim4j.http.NafRequest;
import io.usim4j.testkit.TestBsf;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The way to the BSF, for the commands that may bootstrap. */
final class BsfOptions implements AutoCloseable {
    @Option(
            names = "--bsf",
            paramLabel = "URL",
            description = "The BSF; by default the home network's, or a test BSF in this process for --card sim.")
    @Nullable
    String url;

    @Option(names = "--allow-missing-rspauth", description = "Accept a BSF that does not authenticate its answer.")
    boolean allowMissingRspauth;

    private @Nullable TestBsf own;

    /** A URL as typed; a bare host, with or without a port, means http. */
    static URI url(String typed) {
        String text = typed.strip();
        try {
            URI url = new URI(text.contains("://") ? text : "http://" + text);
            NafRequest.get(url);
            return url;
        } catch (URISyntaxException e) {
            throw Failure.usage("'" + text + "' is not a URL: " + e.getReason());
        }
    }

    void check() {
        if (url != null) {
            url(url);
        }
    }

    /** No operator's BSF knows the software card's key, so that card's identity is not sent to one unasked. */
    Bsf bsf(Session session) {
        return ue -> {
            HttpBsf.Builder builder = HttpBsf.builder();
            if (url != null) {
                builder.url(url(url));
            } else if (session.softwareCard().isPresent()) {
                own = own == null ? TestBsf.start(session.softwareCard().get()) : own;
                builder.url(own.uri());
            }
            return (allowMissingRspauth ? builder.allowMissingRspauth() : builder)
                    .build()
                    .bootstrap(ue);
        };
    }

    @Override
    public void close() {
        if (own != null) {
            own.close();
            own = null;
        }
    }
}
