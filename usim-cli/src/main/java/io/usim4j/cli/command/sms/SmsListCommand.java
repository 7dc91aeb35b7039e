package io.usim4j.cli.command.sms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.codec.Bytes;
import io.usim4j.files.messaging.Tpdu;
import io.usim4j.sms.ShortMessage;
import io.usim4j.sms.ShortMessages;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "List the messages, with the parts of long ones joined. None is marked as read.",
        footer = {"", "Example:", "  usim sms list --json"})
final class SmsListCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        ShortMessages sms = session.module().sms();
        List<ShortMessage> messages = sms.list();
        Report report =
                new Report().json(messages.stream().map(SmsListCommand::json).toList());
        if (messages.isEmpty()) {
            return report.row("No messages");
        }
        report.row("ID", "Status", "Address", "Time", "Text");
        for (ShortMessage message : messages) {
            report.row(
                    message.id(),
                    message.status().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    message.address(),
                    time(message),
                    content(message));
            message.problem().ifPresent(problem -> report.warn(problem.getMessage()));
        }
        int used =
                messages.stream().mapToInt(message -> message.records().size()).sum();
        return report.row(used + " of " + sms.capacity() + " records are in use");
    }

    private static Map<String, @Nullable Object> json(ShortMessage message) {
        return Json.object(
                "id", message.id(),
                "status", message.status(),
                "address", message.address(),
                "time", time(message),
                "text", message.text(),
                "type", message.tpdus().stream().findFirst().map(Tpdu::type),
                "data", message.data(),
                "reportStatus", reportStatus(message),
                "serviceCentre", message.serviceCentre(),
                "records", message.records(),
                "missingParts", message.missingParts(),
                "bytes", message.pdus(),
                "error", message.problem().map(Throwable::getMessage));
    }

    private static Optional<String> time(ShortMessage message) {
        return message.time().map(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT)::format);
    }

    private static OptionalInt reportStatus(ShortMessage message) {
        return message.tpdus().stream().findFirst().map(Tpdu::status).orElse(OptionalInt.empty());
    }

    private static String content(ShortMessage message) {
        if (message.problem().isPresent()) {
            return "(not decoded) " + message.pdus().get(0);
        }
        if (reportStatus(message).isPresent()) {
            int status = reportStatus(message).getAsInt();
            String outcome = status < 0x20 ? "completed" : status < 0x40 ? "still trying" : "failed";
            return "(report: " + outcome + ", " + Bytes.of(status) + ") "
                    + message.text().orElse("");
        }
        String incomplete = message.missingParts().isEmpty() ? "" : ", parts missing";
        return message.text()
                .orElseGet(() -> "(data" + incomplete + ") " + message.data().orElseThrow());
    }
}
