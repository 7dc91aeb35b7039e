package io.usim4j.cli.command.card;

import io.usim4j.Usim;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Code;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import io.usim4j.files.UsimFiles;
import io.usim4j.files.content.EmergencyCallCode;
import io.usim4j.session.Presence;
import io.usim4j.session.Subscription;
import io.usim4j.session.UsimSession;
import io.usim4j.toolkit.ServedCommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Initialise the USIM as a handset does, serve its toolkit, and terminate.",
        footer = {
            "",
            "REFRESH and the polling commands are carried out, and other proactive commands are declined.",
            "A card in a modem is refused, as the modem does all this itself.",
            "",
            "Examples:",
            "  usim session",
            "  usim session --seconds 60 --trace session.pcap"
        })
final class SessionCommand extends CardCommand {
    @Option(names = "--seconds", paramLabel = "N", description = "How long to poll before terminating; 0 by default.")
    int seconds;

    private final List<ServedCommand> served = new ArrayList<>();

    /** A REFRESH can start the session again, and a PIN that was wrong once must not be sent a second time. */
    private @Nullable PinException refusedPin;

    @Override
    protected void prepare() {
        if (seconds < 0) {
            throw Failure.usage("--seconds is 0 or more, not " + seconds);
        }
    }

    /** It waits between polls, and a card that is held can be neither reset nor left idle. */
    @Override
    protected boolean usesNetwork() {
        return true;
    }

    @Override
    protected Report run(Session session) {
        Usim usim = session.usim();
        UsimSession terminal = usim.session()
                .verifyUser(prompt -> verify(session))
                .toolkit(usim.toolkit().onServed(served::add).build())
                .build();
        Report report = new Report();
        terminal.initialize();
        Presence presence = poll(terminal, report);
        describe(terminal.subscription(), report);
        terminal.terminate();
        return switch (presence) {
            case MISSING -> report.fail(Failure.NO_CARD, "The card was taken out, or no longer answers");
            case CHANGED -> report.fail(Failure.FAILED, "The card was changed for another");
            case PRESENT, RESET -> report;
        };
    }

    /** Another program may have verified the PIN already, which spares the prompt. */
    private void verify(Session session) {
        if (refusedPin != null) {
            throw refusedPin;
        }
        if (Code.PIN.fromEnvironment(root().shell()).isPresent()
                || session.usim().files().tryRead(UsimFiles.UST).failure().orElse(null) instanceof PinException) {
            try {
                session.pin().verify(session.code(Code.PIN));
            } catch (PinException e) {
                refusedPin = e;
                throw e;
            }
        }
    }

    private Presence poll(UsimSession terminal, Report report) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        for (long left = TimeUnit.SECONDS.toNanos(seconds); left > 0; left = end - System.nanoTime()) {
            // The interval is the longest that may pass, so a twentieth is kept in hand.
            sleep(Math.min(left, terminal.pollInterval().toNanos() / 20 * 19));
            Presence presence = terminal.poll();
            if (presence == Presence.RESET) {
                report.warn("The card's session ended, as after a reset, and was initialised again");
                terminal.initialize();
            } else if (presence != Presence.PRESENT) {
                return presence;
            }
        }
        return Presence.PRESENT;
    }

    private static void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.FAILED, "Interrupted");
        }
    }

    private void describe(Subscription read, Report report) {
        List<String> codes =
                read.emergencyCodes().stream().map(EmergencyCallCode::digits).toList();
        report.put("language", read.language().orElse(null))
                .row("Language", read.language().orElse("no preference"))
                .put("emergencyCodes", codes)
                .row("Emergency codes", codes.isEmpty() ? "none" : String.join(", ", codes))
                .field("imsi", "IMSI", read.imsi().map(Object::toString).orElse(null))
                .put("proactive", served.stream().map(SessionCommand::json).toList())
                .put(
                        "leftOut",
                        read.leftOut().stream()
                                .map(omission -> omission.file().name())
                                .distinct()
                                .toList());
        if (served.isEmpty()) {
            report.row("Proactive", "none");
        }
        for (ServedCommand each : served) {
            String outcome = each.response()
                    .map(response -> (response.isPerformed() ? "performed" : "declined") + " ("
                            + Bytes.of(response.result()) + ")")
                    .orElse("the card was reset");
            report.row("Proactive", each.command() + ": " + outcome);
        }
        read.leftOut()
                .forEach(omission -> report.row("Left out", omission.file().name() + ": " + omission.status()));
    }

    private static Map<String, @Nullable Object> json(ServedCommand served) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("type", served.command().type().toString());
        json.put("qualifier", Bytes.of(served.command().qualifier()).toHex());
        json.put(
                "result",
                served.response()
                        .map(response -> Bytes.of(response.result()).toHex())
                        .orElse(null));
        json.put("bytes", served.command().bytes().toHex());
        return json;
    }
}
