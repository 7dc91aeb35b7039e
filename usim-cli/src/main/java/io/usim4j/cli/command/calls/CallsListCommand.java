package io.usim4j.cli.command.calls;

import io.usim4j.calls.CallLog;
import io.usim4j.calls.LoggedCall;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.error.UsimException;
import io.usim4j.files.Listing;
import io.usim4j.files.Reading;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "List the incoming and the outgoing calls, the newest first, with their timers.",
        footer = {"", "Example:", "  usim calls list --json"})
final class CallsListCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        session.demandPin();
        CallLog log = session.usim().calls().log();
        Report report = new Report();
        List<UsimException> problems = new ArrayList<>();
        show(report, "Incoming", log::incoming, log::incomingTime, problems);
        show(report.row(), "Outgoing", log::outgoing, log::outgoingTime, problems);
        List<String> messages = problems.stream().map(UsimException::getMessage).toList();
        messages.forEach(report::warn);
        return report.put("problems", messages);
    }

    private static void show(
            Report report,
            String title,
            Supplier<Listing<LoggedCall>> list,
            Supplier<Duration> timer,
            List<UsimException> problems) {
        String key = title.toLowerCase(Locale.ROOT);
        Reading<Listing<LoggedCall>> listing = Reading.of(list);
        listing.failure().ifPresent(problems::add);
        if (listing.value().isEmpty()) {
            report.put(key, List.of()).put(key + "Seconds", null).row(title + " calls: " + listing.status());
            return;
        }
        List<LoggedCall> calls = listing.value().get().items();
        Reading<Duration> total = Reading.of(timer);
        problems.addAll(listing.value().get().problems());
        total.failure().ifPresent(problems::add);
        report.put(key, calls.stream().map(CallsListCommand::json).toList())
                .put(key + "Seconds", total.value().map(Duration::toSeconds))
                .row(title + " calls: " + calls.size()
                        + total.value().map(time -> ", timer " + clock(time)).orElse(""));
        for (LoggedCall call : calls) {
            report.row(
                    time(call),
                    call.kind().name().toLowerCase(Locale.ROOT),
                    call.duration().map(CallsListCommand::clock),
                    call.number(),
                    call.name());
        }
    }

    private static Map<String, @Nullable Object> json(LoggedCall call) {
        return Json.object(
                "kind", call.kind(),
                "name", call.name(),
                "number", call.number(),
                "time", time(call),
                "seconds", call.duration().map(Duration::toSeconds));
    }

    private static Optional<String> time(LoggedCall call) {
        String zone = call.zone()
                .map(DateTimeFormatter.ofPattern("xxx", Locale.ROOT)::format)
                .orElse("");
        return call.time().map(time -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + zone);
    }

    private static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
