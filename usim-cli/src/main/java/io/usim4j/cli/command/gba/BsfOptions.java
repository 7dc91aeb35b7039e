package io.usim4j.cli.command.gba;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.shell.Failure;
import io.usim4j.gba.Bsf;
import io.usim4j.http.HttpBsf;
import io.usim4j.http.NafRequest;
import io.usim4j.testing.InProcess;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The way to the BSF, for the commands that may bootstrap. */
final class BsfOptions {
    @Option(
            names = "--bsf",
            paramLabel = "URL",
            description = "The BSF; by default the home network's, or a test BSF in this process for --card sim.")
    @Nullable
    String url;

    @Option(
            names = "--realm",
            paramLabel = "REALM",
            description = "The realm of the first request to the BSF; by default the BSF's name.")
    @Nullable
    String realm;

    @Option(names = "--allow-missing-rspauth", description = "Accept a BSF that does not authenticate its answer.")
    boolean allowMissingRspauth;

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
        http();
    }

    /** No operator's BSF knows the software card's key, so that card's identity is not sent to one unasked. */
    Bsf bsf(Session session) {
        return url == null && session.softwareCard().isPresent()
                ? InProcess.bsf(session.softwareCard().get())
                : http();
    }

    private HttpBsf http() {
        HttpBsf.Builder builder = HttpBsf.builder();
        if (url != null) {
            builder.url(url(url));
        }
        if (realm != null) {
            builder.firstRealm(realm.strip());
        }
        return (allowMissingRspauth ? builder.allowMissingRspauth() : builder).build();
    }
}
