package io.usim4j.cli.command.gba;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.http.NafClient;
import io.usim4j.http.NafRequest;
import io.usim4j.http.NafResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "get",
        description = "GET a URL from a NAF, bootstrapping if the card has no live key. Prints the body.")
final class GbaGetCommand extends CardCommand {
    @Parameters(paramLabel = "URL", description = "What to get.")
    String url;

    @Mixin
    BsfOptions network;

    @Option(
            names = "--identity",
            paramLabel = "URI",
            description = "The public identity to send as X-3GPP-Intended-Identity.")
    @Nullable
    String identity;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the body's exact bytes here.")
    @Nullable
    OutputFile output;

    @Override
    protected boolean usesNetwork() {
        return true;
    }

    @Override
    protected void prepare() {
        network.check();
        request();
    }

    private NafRequest request() {
        NafRequest request = NafRequest.get(BsfOptions.url(url));
        return identity == null ? request : request.withIntendedIdentity(identity);
    }

    @Override
    protected Report run(Session session) throws IOException {
        NafResponse response =
                NafClient.create(session.module().gba(), network.bsf(session)).send(request());
        Report report = new Report()
                .put("status", response.status())
                .put("verified", response.isVerified())
                .put("contentType", response.header("Content-Type"))
                .put("body", response.body())
                .put("text", response.text());
        if (output != null) {
            output.write(response.body());
        } else {
            report.text(response.text());
        }
        return response.status() / 100 == 2
                ? report
                : report.fail(Failure.FAILED, "The NAF answered HTTP " + response.status());
    }
}
