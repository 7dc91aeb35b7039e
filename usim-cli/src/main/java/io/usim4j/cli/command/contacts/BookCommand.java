package io.usim4j.cli.command.contacts;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.options.Code;
import io.usim4j.cli.output.ProgressBar;
import io.usim4j.cli.shell.Failure;
import io.usim4j.phonebook.PhoneBook;
import io.usim4j.phonebook.PhoneBook.Scope;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the subcommands of {@code contacts} share: choosing phone books, and naming entries. */
abstract class BookCommand extends CardCommand {
    private static final Pattern ID = Pattern.compile("(?i)(L?)(\\d{1,6})");

    /** An entry as users name it: its number, after an L if it is in the local phone book. */
    record Id(boolean isLocal, int number) {
        static Id parse(String text) {
            Matcher id = ID.matcher(text.strip());
            if (!id.matches()) {
                throw Failure.usage("An ID is as 'usim contacts list' shows it, such as 3 or L3; not '" + text + "'");
            }
            return new Id(!id.group(1).isEmpty(), Integer.parseInt(id.group(2)));
        }

        @Override
        public String toString() {
            return (isLocal ? "L" : "") + number;
        }
    }

    @Option(
            names = "--book",
            paramLabel = "global|local|legacy",
            description = "Only this phone book. Without it, all are read, and new contacts go into the first.")
    private @Nullable Scope scope;

    @Option(
            names = "--hidden",
            description = "Include hidden entries. The key comes from USIM_HIDDEN_KEY, or a prompt.")
    private boolean hidden;

    /** Whether the hidden key is to be asked for. */
    boolean needsKey() {
        return hidden;
    }

    /** The phone books to read. */
    final List<PhoneBook> books(Session session) {
        List<PhoneBook> all = scope == null ? session.usim().phoneBooks() : List.of();
        return all.isEmpty()
                ? List.of(first(session))
                : all.stream().map(book -> unlocked(session, book)).toList();
    }

    /** The phone book for new contacts. */
    final PhoneBook first(Session session) {
        return unlocked(
                session,
                scope == null ? session.usim().phoneBook() : session.usim().phoneBook(scope));
    }

    /** The phone book that an ID belongs to. */
    final PhoneBook bookOf(Session session, Id id) {
        if (id.isLocal && scope != null && scope != Scope.LOCAL) {
            throw Failure.usage(id + " is an entry of the local phone book; leave out --book " + scope);
        }
        PhoneBook book = id.isLocal ? unlocked(session, session.usim().phoneBook(Scope.LOCAL)) : first(session);
        // Otherwise deleting the last legacy entry twice would delete a local one.
        if (scope == null && !id.isLocal && book.scope() == Scope.LOCAL) {
            throw new Failure(
                    Failure.FAILED, "There is no entry " + id + ". Those of the local phone book are like L" + id);
        }
        return book;
    }

    private PhoneBook unlocked(Session session, PhoneBook book) {
        return needsKey() ? book.withHiddenKey(session.code(Code.HIDDEN_KEY)) : book;
    }

    /** Reads the phone books, with progress. */
    final Entries list(Session session) {
        return Entries.of(books(session), book -> {
            try (ProgressBar bar = new ProgressBar(root().shell(), "Reading the " + book.scope() + " book", "steps")) {
                return book.list(bar);
            }
        });
    }
}
