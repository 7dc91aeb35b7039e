package io.usim4j.cli.command.contacts;

import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.cli.vcard.VCardExport;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.LinkException;
import io.usim4j.phonebook.Contact;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.phonebook.PhoneBookEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List and change the phone book, and move it to and from vCard files.",
        subcommands = {
            ContactsCommands.ListAll.class,
            ContactsCommands.Find.class,
            ContactsCommands.Add.class,
            ContactsCommands.Update.class,
            ContactsCommands.Delete.class,
            ContactsCommands.Export.class,
            ImportCommand.class,
            UpkeepCommands.Room.class,
            UpkeepCommands.Sync.class,
            UpkeepCommands.HiddenKey.class
        },
        footer = {
            "",
            "Examples:",
            "  usim contacts list",
            "  usim contacts add --name Taxi --number '+44 20 7946 0018'",
            "  usim contacts export -o backup.vcf",
            "  usim contacts import phone.vcf"
        })
final class ContactsCommands {
    @Command(
            name = "list",
            description = "List the contacts. Those of the USIM's local phone book have an ID like L1.",
            footer = {"", "Example:", "  usim contacts list --json"})
    static final class ListAll extends BookCommand {
        @Override
        protected Report run(Session session) {
            return list(session).table("No contacts");
        }
    }

    @Command(
            name = "find",
            description = "List the contacts with a text in a name, a number, an address or a group.",
            footer = {"", "Example:", "  usim contacts find taxi"})
    static final class Find extends BookCommand {
        @Parameters(paramLabel = "TEXT", description = "What to look for. Case and accents do not matter.")
        private String text = "";

        @Override
        protected Report run(Session session) {
            return Entries.of(books(session), book -> book.find(text)).table("No contact matches");
        }
    }

    abstract static class Edit extends BookCommand {
        @Mixin
        FieldOptions fields = new FieldOptions();

        @Override
        final boolean needsKey() {
            return super.needsKey() || fields.needsKey();
        }
    }

    @Command(
            name = "add",
            description = "Add a contact. One that does not fit is refused whole.",
            footer = {
                "",
                "Example:",
                "  usim contacts add --name Taxi --number +442079460018 Work=+442079460019 \\",
                "      --email taxi@example.org --group Travel"
            })
    static final class Add extends Edit {
        private Contact contact = Contact.of("");

        @Override
        protected void prepare() {
            contact = fields.applyTo(contact);
            if (contact.name().isEmpty() && contact.numbers().isEmpty()) {
                throw Failure.usage("Give --name and --number");
            }
        }

        @Override
        protected Report run(Session session) {
            PhoneBook book = first(session);
            return new Entries.Entry(book.scope(), book.add(contact)).report("Added");
        }
    }

    @Command(
            name = "update",
            description = "Change a contact. Each option replaces its whole field, and an empty value clears it.",
            footer = {"", "Example:", "  usim contacts update 3 --number +442079460020 --email ''"})
    static final class Update extends Edit {
        @Parameters(paramLabel = "ID", description = "The contact, as 'list' shows it.")
        private String id = "";

        @Override
        protected void prepare() {
            Id.parse(id);
            fields.applyTo(Contact.of(""));
            if (fields.isEmpty()) {
                throw Failure.usage("Give a field to change, such as --name or --number");
            }
        }

        @Override
        protected Report run(Session session) {
            Id wanted = Id.parse(id);
            PhoneBook book = bookOf(session, wanted);
            return new Entries.Entry(book.scope(), book.update(wanted.number(), fields::applyTo)).report("Updated");
        }
    }

    private static PhoneBookEntry existing(PhoneBook book, BookCommand.Id id) {
        return book.get(id.number())
                .orElseThrow(() -> new Failure(Failure.FAILED, "The phone book has no entry " + id));
    }

    @Command(
            name = "delete",
            description = "Delete contacts with all their fields.",
            footer = {"", "Example:", "  usim contacts delete 3 L1"})
    static final class Delete extends BookCommand {
        @Parameters(arity = "1..*", paramLabel = "ID", description = "The contacts, as 'list' shows them.")
        private List<String> ids = new ArrayList<>();

        @Override
        protected void prepare() {
            ids.forEach(Id::parse);
        }

        @Override
        protected Report run(Session session) {
            // One wrong ID deletes nothing.
            Map<String, Map.Entry<PhoneBook, Entries.Entry>> doomed = new LinkedHashMap<>();
            for (String text : ids) {
                PhoneBook book = bookOf(session, Id.parse(text));
                Entries.Entry entry = new Entries.Entry(book.scope(), existing(book, Id.parse(text)));
                doomed.put(entry.id(), Map.entry(book, entry));
            }
            List<Object> deleted = new ArrayList<>();
            Report report = new Report().json(deleted);
            for (Map.Entry<PhoneBook, Entries.Entry> next : doomed.values()) {
                Entries.Entry entry = next.getValue();
                try {
                    next.getKey().delete(entry.entry().id());
                } catch (CardRefusedException | LinkException e) {
                    if (deleted.isEmpty()) {
                        throw e;
                    }
                    return report.fail(Failure.FAILED, Failure.describe(e));
                }
                deleted.add(entry.json());
                report.row("Deleted " + entry.id() + ": " + Entries.title(entry.contact()));
            }
            return report;
        }
    }

    @Command(
            name = "export",
            description = "Save the contacts as vCard 3.0.",
            footer = {"", "Example:", "  usim contacts export -o backup.vcf"})
    static final class Export extends BookCommand {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FILE",
                description = "The file, or - for standard output.")
        private OutputFile output;

        @Override
        protected Report run(Session session) throws IOException {
            Entries entries = list(session);
            List<Contact> contacts = entries.contacts();
            Report report = entries.withProblems(new Report());
            boolean replaces = !output.isStream() && Files.exists(output.path()) && Files.size(output.path()) > 0;
            if (entries.lostBook() && (replaces || contacts.isEmpty())) {
                // An earlier backup is worth more than one that lacks a whole book.
                return report.put("file", null)
                        .put("contacts", 0)
                        .fail(
                                Failure.FAILED,
                                "A phone book could not be read, so "
                                        + (replaces
                                                ? output + " is left as it was. A new file takes the rest"
                                                : "nothing is saved"));
            }
            output.write(Bytes.ofUtf8(VCardExport.write(contacts, report::warn)));
            return report.put("file", output.toString())
                    .put("contacts", contacts.size())
                    .row("Saved " + Entries.count(contacts.size()) + " to " + output);
        }
    }
}
