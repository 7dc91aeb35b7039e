package io.usim4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.usim4j.testkit.TestBsf.Fault;
import io.usim4j.testkit.internal.codec.Bytes;
import io.usim4j.testkit.internal.crypto.Aka;
import io.usim4j.testkit.internal.crypto.Randomness;
import io.usim4j.testkit.internal.http.Digest;
import io.usim4j.testkit.internal.http.Request;
import io.usim4j.testkit.internal.http.Response;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The HTTP face of a {@link TestBsf} (TS 24.109 clause 4, RFC 3310). It is lenient with the first request only. */
final class UbHandler {
    private static final String ALGORITHM = "AKAv1-MD5";

    private final TestBsf bsf;
    private final Clock clock;
    private final Function<Bootstrap, String> body;
    private final String opaque = Bytes.hex(Randomness.bytes(16));

    UbHandler(TestBsf bsf, Clock clock, @Nullable Function<Bootstrap, String> body) {
        this.bsf = bsf;
        this.clock = clock;
        this.body = body == null ? this::xml : body;
    }

    Response handle(Request request) {
        Response response = bsf.has(Fault.UNAVAILABLE)
                ? Response.refusal(Response.UNAVAILABLE, "The BSF is out of service")
                : respond(new Digest(request));
        return response.header(
                "Server", bsf.has(Fault.NO_TMPI_SUPPORT) ? "usim4j-testkit" : "usim4j-testkit 3gpp-gba-tmpi");
    }

    private Response respond(Digest digest) {
        String identity = digest.get("username");
        if (identity.isEmpty()) {
            return Response.refusal(
                    Response.BAD_REQUEST, "Ub needs Digest credentials whose username is an IMPI or TMPI");
        }
        if (digest.get("response").isEmpty()) {
            bsf.runBeforeChallenge();
            return bsf.issue(identity)
                    .map(this::challenge)
                    .orElseGet(() -> Response.refusal(Response.FORBIDDEN, "The BSF does not know this identity"));
        }
        return digest.problem(bsf.name(), opaque, List.of(ALGORITHM), List.of(Digest.AUTH_INT))
                .map(problem -> Response.refusal(Response.BAD_REQUEST, problem))
                .or(() -> bsf.take(Arrays.copyOf(base64(digest.get("nonce")), Aka.BLOCK))
                        .filter(asked -> asked.identity().equals(identity))
                        .filter(asked -> nonce(asked.challenge()).equals(digest.get("nonce")))
                        .map(asked -> verify(digest, asked)))
                .orElseGet(() -> Response.refusal(Response.FORBIDDEN, "No such challenge awaits this user's answer"));
    }

    private Response verify(Digest digest, TestBsf.Pending asked) {
        boolean resynchronizing = !digest.get("auts").isEmpty();
        byte[] password = resynchronizing ? Bytes.of() : asked.challenge().res();
        if (!digest.isSignedWith(password)) {
            return Response.refusal(Response.FORBIDDEN, "The digest is wrong: the password is RES, or empty with AUTS");
        }
        if (resynchronizing) {
            try {
                return challenge(bsf.resynchronize(asked, base64(digest.get("auts"))));
            } catch (IllegalArgumentException e) {
                return Response.refusal(Response.FORBIDDEN, String.valueOf(e.getMessage()));
            }
        }
        if (bsf.has(Fault.ENDLESS_CHALLENGES)) {
            return challenge(bsf.issue(asked.identity(), asked.impi()));
        }
        byte[] content = body.apply(bsf.complete(asked)).getBytes(UTF_8);
        Response response = new Response(Response.OK).body("application/vnd.3gpp.bsf+xml", content);
        if (bsf.has(Fault.MISSING_RSPAUTH)) {
            return response;
        }
        String info = digest.authenticationInfo(bsf.has(Fault.WRONG_RSPAUTH) ? Bytes.of() : password, content);
        String extra = ", opaque=" + Digest.quote(opaque) + ", nonce=" + Digest.quote(digest.get("nonce"));
        return response.header("Authentication-Info", bsf.has(Fault.UNUSUAL_FORMS) ? info + extra : info);
    }

    private Response challenge(Challenge challenge) {
        return new Response(Response.UNAUTHORIZED)
                .header(
                        "WWW-Authenticate",
                        "Digest realm=" + Digest.quote(bsf.name()) + ", nonce=" + Digest.quote(nonce(challenge))
                                + ", algorithm=" + ALGORITHM + ", qop=\"auth-int\", opaque=" + Digest.quote(opaque));
    }

    private String nonce(Challenge challenge) {
        byte[] serverData = bsf.has(Fault.UNUSUAL_FORMS) ? "server data".getBytes(UTF_8) : Bytes.of();
        return Base64.getEncoder().encodeToString(Bytes.concat(challenge.rand(), challenge.autn(), serverData));
    }

    private String xml(Bootstrap bootstrap) {
        String btid = "<btid>" + bootstrap.btid().replace("&", "&amp;").replace("<", "&lt;") + "</btid>";
        String declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
        String root = "<BootstrappingInfo xmlns=\"uri:3gpp-gba\">";
        if (!bsf.has(Fault.UNUSUAL_FORMS)) {
            return declaration + root + btid + "<lifetime>" + bootstrap.lifetime() + "</lifetime></BootstrappingInfo>";
        }
        return String.join(
                "\n",
                declaration,
                root,
                "  " + btid,
                "  <lifetime>" + bootstrap.lifetime().replace("Z", ".000Z") + "</lifetime>",
                "  <Extension><currenttime>" + clock.instant().truncatedTo(ChronoUnit.SECONDS)
                        + "</currenttime></Extension>",
                "</BootstrappingInfo>\n");
    }

    /** Empty if the text is not Base64. */
    private static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            return Bytes.of();
        }
    }
}
