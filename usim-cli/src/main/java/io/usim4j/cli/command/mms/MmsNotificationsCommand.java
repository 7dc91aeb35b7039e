package io.usim4j.cli.command.mms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.files.Listing;
import io.usim4j.mms.MmsNotification;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "notifications",
        description = "List the notifications in EF_MMSN. None is marked as read.",
        footer = {"", "Example:", "  usim mms notifications --json"})
final class MmsNotificationsCommand extends CardCommand {
    @Override
    protected Report run(Session session) {
        Listing<MmsNotification> listing = session.usim().mmsNotifications().list();
        Report report = new Report()
                .json(listing.items().stream()
                        .map(MmsNotificationsCommand::json)
                        .toList());
        listing.problems().forEach(problem -> report.warn(problem.getMessage()));
        if (listing.items().isEmpty()) {
            return report.row("No notifications");
        }
        report.row("ID", "Status", "From", "Subject", "Location");
        for (MmsNotification notification : listing.items()) {
            String status = (notification.isRead() ? "read, " : "unread, ")
                    + notification.retrieval().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            report.row(
                    notification.id(),
                    status,
                    notification.from(),
                    notification.subject(),
                    notification.contentLocation().orElse("(not decoded) " + notification.bytes()));
        }
        return report;
    }

    private static Map<String, @Nullable Object> json(MmsNotification notification) {
        return Json.object(
                "id", notification.id(),
                "read", notification.isRead(),
                "retrieval", notification.retrieval(),
                "implementations", notification.implementations(),
                "from", notification.from(),
                "subject", notification.subject(),
                "contentLocation", notification.contentLocation(),
                "messageSize", notification.messageSize().stream().boxed().findFirst(),
                "bytes", notification.bytes(),
                "error", notification.problem().map(Throwable::getMessage));
    }
}
