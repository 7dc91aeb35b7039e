package io.usim4j.cli.command.contacts;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Code;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Secret;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.UsimFiles;
import io.usim4j.phonebook.ContactField;
import io.usim4j.phonebook.FieldRoom;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.phonebook.PhoneBook.Scope;
import io.usim4j.phonebook.PhoneBookVersion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;

/** The subcommands of {@code contacts} that are about a phone book as a whole. */
final class UpkeepCommands {
    private UpkeepCommands() {}

    @Command(
            name = "room",
            description = "Show which fields each phone book has, how long they may be, and how many are free.",
            footer = {"", "Example:", "  usim contacts room"})
    static final class Room extends BookCommand {
        @Override
        protected Report run(Session session) {
            List<Object> json = new ArrayList<>();
            Report report = new Report().json(json);
            for (PhoneBook book : books(session)) {
                Map<ContactField, FieldRoom> room;
                try {
                    room = book.room();
                } catch (CardRefusedException | MalformedDataException e) {
                    report.fail(Failure.FAILED, Failure.describe(e));
                    continue;
                }
                FieldRoom entries = Objects.requireNonNull(room.get(ContactField.ENTRY));
                report.row("The " + book.scope() + " phone book has " + entries.free() + " of " + entries.capacity()
                        + " entries free");
                report.row("  Field", "Each contact", "Length", "Free");
                List<Object> fields = new ArrayList<>();
                room.forEach((field, its) -> {
                    if (field != ContactField.ENTRY) {
                        report.row("  " + field, its.perContact(), its.length(), its.free() + " of " + its.capacity());
                        fields.add(Json.object(
                                "field", field,
                                "perContact", its.perContact(),
                                "length", its.length(),
                                "capacity", its.capacity(),
                                "free", its.free()));
                    }
                });
                json.add(Json.object(
                        "book",
                        book.scope(),
                        "capacity",
                        entries.capacity(),
                        "free",
                        entries.free(),
                        "fields",
                        fields));
            }
            return report;
        }
    }

    @Command(
            name = "sync",
            description = "Count what GSM terminals changed, reclaim unused records, and show the counters.",
            footer = {"", "Example:", "  usim contacts sync"})
    static final class Sync extends BookCommand {
        @Override
        protected Report run(Session session) {
            List<Object> json = new ArrayList<>();
            Report report = new Report().json(json).row("Book", "EF_PSC", "EF_CC");
            for (PhoneBook book : books(session)) {
                Optional<PhoneBookVersion> version = book.synchronise();
                Optional<Long> identity = version.map(PhoneBookVersion::synchronisationCounter);
                Optional<Integer> changes = version.map(PhoneBookVersion::changeCounter);
                Map<String, Integer> uids = new LinkedHashMap<>();
                version.ifPresent(known -> known.uniqueIds()
                        .forEach((id, uid) -> uids.put(new Id(book.scope() == Scope.LOCAL, id).toString(), uid)));
                report.row(book.scope(), identity, changes);
                json.add(Json.object(
                        "book", book.scope(),
                        "synchronisationCounter", identity,
                        "changeCounter", changes,
                        "uniqueIds", uids));
            }
            return report;
        }
    }

    @Command(
            name = "hidden-key",
            description = {
                "Set or change the key for hidden entries, 4 to 8 digits.",
                "It comes from USIM_NEW_HIDDEN_KEY and the old one from USIM_HIDDEN_KEY, or from prompts."
            },
            footer = {"", "Example:", "  usim contacts hidden-key"})
    static final class HiddenKey extends CardCommand {
        @Override
        protected Report run(Session session) {
            PhoneBook book = session.usim().phoneBook();
            Optional<Secret> old =
                    session.usim().files().tryRead(UsimFiles.HIDDEN_KEY).orThrow();
            old.ifPresent(Secret::wipe);
            (old.isPresent() ? book.withHiddenKey(session.code(Code.HIDDEN_KEY)) : book)
                    .setHiddenKey(session.code(Code.NEW_HIDDEN_KEY));
            return new Report().put("changed", old.isPresent()).row("The hidden key is set");
        }
    }
}
