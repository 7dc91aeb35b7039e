package io.usim4j.cli.command.auth;

import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.eap.EapMethod;
import io.usim4j.eap.EapPeer;
import io.usim4j.eap.EapStep;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Be an EAP peer on standard input and output.",
            "Each line is one packet of the server in hex, and is answered with one line: the response, or after"
                    + " Success 'MSK HEX'. Failure, or a packet that a peer must discard, ends it with status 1."
        },
        footer = {"", "Example:", "  echo 0100000501 | usim eap --method aka --card sim"})
final class EapCommand extends CardCommand {
    /** Room for a packet of 4 KiB, however its bytes are spaced. */
    private static final int MAX_LINE = 64 * 1024;

    @Option(
            names = "--method",
            required = true,
            split = ",",
            paramLabel = "METHOD",
            description = "sim, aka or aka-prime; or several, the preferred one first.")
    private List<String> methods = new ArrayList<>();

    @Option(names = "--realm", paramLabel = "REALM", description = "wlan (the default), epc, or a domain name.")
    private String realm = "wlan";

    @Option(
            names = "--network-name",
            paramLabel = "NAME",
            description = "The name that EAP-AKA' must be bound to, such as WLAN.")
    private String networkName = "";

    // These outlast the restart that a demand for the PIN causes.
    private @Nullable EapPeer peer;
    private @Nullable Bytes unanswered;
    private int lineNumber;

    @Override
    protected boolean usesNetwork() {
        return true;
    }

    @Override
    protected void prepare() {
        methods();
        if (root().wantsJson()) {
            throw Failure.usage("eap answers line by line, so it has no --json");
        }
    }

    private EapMethod[] methods() {
        return methods.stream()
                .map(name -> switch (name.strip().toLowerCase(Locale.ROOT)) {
                    case "sim" -> EapMethod.SIM;
                    case "aka" -> EapMethod.AKA;
                    case "aka-prime", "aka'" -> EapMethod.AKA_PRIME;
                    default -> throw Failure.usage("--method is sim, aka or aka-prime, not " + name);
                })
                .toArray(EapMethod[]::new);
    }

    private EapPeer peer(Usim usim) {
        EapPeer.Builder builder = EapPeer.builder(usim, methods()).networkName(networkName);
        return switch (realm.strip().toLowerCase(Locale.ROOT)) {
            case "wlan" -> builder.build();
            case "epc" -> builder.epcRealm().build();
            default -> builder.realm(realm.strip()).build();
        };
    }

    @Override
    protected Report run(Session session) throws IOException {
        peer = peer == null ? peer(session.usim()) : peer;
        PrintStream out = root().shell().out();
        while (!out.checkError()) {
            unanswered = unanswered == null ? nextPacket() : unanswered;
            EapStep step = peer.receive(unanswered);
            unanswered = null;
            if (step instanceof EapStep.Send send) {
                out.println(send.packet());
            } else if (step instanceof EapStep.Success success) {
                return new Report().text("MSK " + Bytes.of(success.msk().reveal()));
            } else {
                String reason = step instanceof EapStep.Failure failure
                        ? failure.reason()
                        : ((EapStep.Discarded) step).reason();
                return new Report().fail(Failure.FAILED, reason);
            }
        }
        return new Report();
    }

    private Bytes nextPacket() throws IOException {
        String line;
        do {
            line = nextLine(root().shell().in());
        } while (line.isBlank());
        try {
            return Bytes.fromHex(line);
        } catch (IllegalArgumentException e) {
            throw new Failure(Failure.FAILED, "Line " + lineNumber + ": " + e.getMessage());
        }
    }

    /** Hex is ASCII, so dropping the bytes of a byte order mark, a no-break space and UTF-16's zeros decodes it. */
    private String nextLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        lineNumber++;
        int c = in.read();
        if (c < 0) {
            throw new Failure(Failure.FAILED, "The input ended before EAP-Success");
        }
        for (int length = 0; c >= 0 && c != '\n'; c = in.read()) {
            if (++length > MAX_LINE) {
                throw new Failure(Failure.FAILED, "Line " + lineNumber + " is past the limit of 4 KiB for a packet");
            }
            line.append((char) c);
        }
        return line.toString().replaceAll("\\A(\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)|\\xC2\\xA0|\\x00", "");
    }
}
