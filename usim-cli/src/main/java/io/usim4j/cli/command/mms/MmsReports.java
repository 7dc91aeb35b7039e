package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.mms.Capacity;
import io.usim4j.mms.MessageEntry;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Messages, problems and capacity as JSON and as text. */
final class MmsReports {
    private MmsReports() {}

    static Map<String, @Nullable Object> json(MessageEntry entry) {
        return Json.object(
                "id", entry.id(),
                "size", entry.size(),
                "direction", entry.status().map(MmsReports::direction),
                "flags", entry.status().map(MessageStatus::flags).orElse(Set.of()),
                "statusBytes", entry.statusBytes(),
                "text", entry.text(),
                "problems", json(entry.problems()));
    }

    static List<Map<String, @Nullable Object>> json(List<Problem> problems) {
        return problems.stream()
                .map(problem -> Json.object(
                        "kind", problem.kind(), "id", problem.messageId(), "description", problem.description()))
                .toList();
    }

    static String direction(MessageStatus status) {
        return status.isReceived() ? "received" : "originated";
    }

    static Report table(Report report, List<MessageEntry> entries) {
        if (entries.isEmpty()) {
            return report.row("No messages");
        }
        report.row("ID", "Bytes", "Status", "Text");
        for (MessageEntry entry : entries) {
            String status = entry.status().map(MessageStatus::toString).orElse("unknown");
            report.row(
                    entry.id(),
                    entry.size(),
                    entry.problems().isEmpty() ? status : status + " (damaged)",
                    entry.text());
        }
        return report;
    }

    static Report capacity(Report report, Capacity capacity) {
        report.put(
                "capacity",
                Json.object(
                        "freeRecords", capacity.freeRecords(),
                        "freeBytes", capacity.freeBytes(),
                        "largestMessage", capacity.largestMessage()));
        capacity.freeRecords().ifPresent(count -> report.row("Free records", count));
        return report.row("Free bytes", capacity.freeBytes())
                .row("Largest message that fits", capacity.largestMessage());
    }
}
