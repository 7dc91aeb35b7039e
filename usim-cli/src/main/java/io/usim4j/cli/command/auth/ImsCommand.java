package io.usim4j.cli.command.auth;

import io.usim4j.IdentityModule;
import io.usim4j.Isim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.NetworkException;
import io.usim4j.error.ServiceNotAvailableException;
import io.usim4j.http.ImsAnswer;
import io.usim4j.http.ImsChallenge;
import io.usim4j.http.ImsIdentity;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "ims",
        description =
                "IMS AKA. Answers a WWW-Authenticate header with the Authorization header, CK and IK; or with one"
                        + " that carries AUTS, and status 4. Without --app, the USIM answers, unless only the ISIM is of the challenge's realm.")
final class ImsCommand extends CardCommand {
    @Option(
            names = "--challenge",
            required = true,
            paramLabel = "HEADER",
            description = "The WWW-Authenticate header. Of several, the strongest is answered.")
    List<String> headers;

    @Option(names = "--method", required = true, paramLabel = "M", description = "The method, such as REGISTER.")
    String method;

    @Option(names = "--uri", required = true, paramLabel = "URI", description = "The Request-URI.")
    String uri;

    @Override
    protected boolean answersOnce() {
        return true;
    }

    @Override
    protected void prepare() {
        try {
            ImsChallenge.parse(headers);
        } catch (NetworkException e) {
            throw Failure.usage("--challenge: " + e.getMessage());
        }
    }

    @Override
    protected Report run(Session session) {
        ImsChallenge challenge = ImsChallenge.parse(headers);
        if (root().namesApplication() || isOf(challenge, session.module())) {
            return answer(challenge, session.module());
        }
        Isim isim;
        try {
            isim = session.usim().openIsim();
        } catch (ServiceNotAvailableException | CardRefusedException e) {
            return answer(challenge, session.module());
        }
        try (isim) {
            return answer(challenge, isOf(challenge, isim) ? isim : session.module());
        }
    }

    /** The realm says whose credentials the network wants (RFC 3261 22.1). A blank ISIM, as many are, has none. */
    private static boolean isOf(ImsChallenge challenge, IdentityModule module) {
        try {
            return ImsIdentity.of(module).domain().equalsIgnoreCase(challenge.realm());
        } catch (ServiceNotAvailableException | CardRefusedException | MalformedDataException e) {
            return false;
        }
    }

    private Report answer(ImsChallenge challenge, IdentityModule module) {
        ImsAnswer answer = challenge.answer(module, method.strip(), uri.strip());
        Report report = new Report().field("authorization", "Authorization", answer.authorization());
        if (answer.auts().isEmpty()) {
            return report.field("ck", "CK", answer.ck()).field("ik", "IK", answer.ik());
        }
        return report.field("auts", "AUTS", answer.auts())
                .fail(Failure.OUT_OF_SYNC, "Synchronisation failure: send this header for a fresh challenge");
    }
}
