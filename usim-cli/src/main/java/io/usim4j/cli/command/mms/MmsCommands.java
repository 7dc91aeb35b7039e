package io.usim4j.cli.command.mms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.ProgressBar;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.cli.userfiles.OutputFile;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.mms.MessageEntry;
import io.usim4j.mms.MessageFlag;
import io.usim4j.mms.MessageId;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import io.usim4j.mms.Problem;
import io.usim4j.mms.RepairReport;
import io.usim4j.mms.StorageLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Keep multimedia messages on the card, in the indexed or the published layout.",
        subcommands = {
            MmsCommands.ListAll.class,
            MmsCommands.Store.class,
            MmsCommands.Read.class,
            MmsCommands.Mark.class,
            MmsCommands.Erase.class,
            MmsCommands.Check.class,
            MmsCommands.Compact.class
        },
        footer = {
            "",
            "Examples:",
            "  usim mms store photo.mms",
            "  usim mms list",
            "  usim mms read 1 -o copy.mms",
            "  usim mms mark 1 read",
            "  usim mms erase 1 --wipe"
        })
final class MmsCommands {
    /** Runs with a progress bar. */
    abstract static class MmsCommand extends CardCommand {
        private final String activity;

        MmsCommand(String activity) {
            this.activity = activity;
        }

        abstract Report run(MessageStore store) throws IOException;

        @Override
        protected final Report run(Session session) throws IOException {
            try (ProgressBar bar = new ProgressBar(root().shell(), activity, "bytes")) {
                return run(session.usim().mms().withProgress(bar));
            }
        }
    }

    /** A command about one message. */
    abstract static class MessageCommand extends MmsCommand {
        @Parameters(index = "0", paramLabel = "ID", description = "The message, as 'usim mms list' prints it.")
        private String id = "";

        MessageCommand(String activity) {
            super(activity);
        }

        final MessageId id() {
            return MessageId.parse(id);
        }

        @Override
        protected void prepare() {
            id();
        }
    }

    @Command(
            name = "list",
            description = "List the messages, and the room for more.",
            footer = {"", "Example:", "  usim mms list --json"})
    static final class ListAll extends MmsCommand {
        ListAll() {
            super("Listing");
        }

        @Override
        Report run(MessageStore store) {
            List<MessageEntry> entries = store.list();
            Report report = MmsReports.table(new Report(), entries)
                    .row()
                    .field("layout", "Layout", store.layout())
                    .put("messages", entries.stream().map(MmsReports::json).toList());
            if (entries.stream().anyMatch(entry -> !entry.problems().isEmpty())) {
                report.warn("Some entries are damaged; see 'usim mms check'");
            }
            try {
                return MmsReports.capacity(report, store.capacity());
            } catch (MalformedDataException e) {
                return report.put("capacity", null).warn("The free space is not known. " + e.getMessage());
            }
        }
    }

    @Command(
            name = "store",
            description = "Store a message, and print its ID.",
            footer = {"", "Example:", "  usim mms store photo.mms --originated --text 'Holiday'"})
    static final class Store extends MmsCommand {
        @Parameters(paramLabel = "FILE", description = "The encoded message, which is stored as it is.")
        private InputFile file;

        @Option(names = "--originated", description = "It was written here, not received.")
        private boolean originated;

        @Option(
                names = "--text",
                paramLabel = "TEXT",
                description = "What to show for it, such as its subject. Only the published layout keeps it.")
        private String text = "";

        private Bytes message = Bytes.EMPTY;

        Store() {
            super("Storing");
        }

        @Override
        protected void prepare() throws IOException {
            message = file.bytes(MessageStore.MAX_MESSAGE);
            if (message.isEmpty()) {
                throw new Failure(Failure.FAILED, file + " is empty, so there is no message to store");
            }
        }

        @Override
        Report run(MessageStore store) {
            Report report = new Report();
            boolean keepsText = store.layout() == StorageLayout.PUBLISHED;
            if (!keepsText && !text.isEmpty()) {
                report.warn("The text was not stored: the card's indexed layout has no field for it");
            }
            MessageStatus status = originated ? MessageStatus.originated() : MessageStatus.received();
            MessageId id = store.store(message, status, keepsText ? text : "");
            return report.put("id", id)
                    .put("size", message.length())
                    .row("Stored " + message.length() + " bytes as message " + id);
        }
    }

    @Command(
            name = "read",
            description = "Copy a message to a file. Its status stays as it is.",
            footer = {"", "Example:", "  usim mms read 1 -o photo.mms"})
    static final class Read extends MessageCommand {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FILE",
                description = "Where to put it. An existing file is replaced once the whole message has been read.")
        private OutputFile output;

        Read() {
            super("Reading");
        }

        @Override
        Report run(MessageStore store) throws IOException {
            Bytes message = store.read(id());
            output.write(message);
            Report report =
                    new Report().put("id", id()).put("size", message.length()).put("file", output);
            if (!output.isStream()) {
                report.row("Wrote " + message.length() + " bytes to " + output);
            }
            store.find(id())
                    .ifPresent(entry -> entry.problems().forEach(problem -> report.warn(problem.description())));
            return report;
        }
    }

    @Command(
            name = "mark",
            description = "Set or clear a message's flags.",
            footer = {
                "",
                "Any message:  read, forwarded",
                "Received:     delivery-report-requested, delivery-report-allowed,",
                "              read-reply-requested, read-reply-created, read-reply-sent",
                "Originated, in the published layout:",
                "              sent, delivery-report-requested, delivery-report-received,",
                "              read-reply-requested, read-reply-received",
                "",
                "Example:",
                "  usim mms mark 1 read no-forwarded"
            })
    static final class Mark extends MessageCommand {
        private static final Pattern CLEARING = Pattern.compile("^(no-|not-|un-?)");

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "FLAG",
                description = "A flag to set, or no-FLAG to clear it. 'unread' is no-read.")
        private List<String> words = new ArrayList<>();

        private final Map<MessageFlag, Boolean> changes = new EnumMap<>(MessageFlag.class);

        Mark() {
            super("Marking");
        }

        @Override
        protected void prepare() {
            super.prepare();
            for (String word : words) {
                String spelled = word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
                String name = CLEARING.matcher(spelled).replaceFirst("");
                MessageFlag flag = Stream.of(MessageFlag.values())
                        .filter(known -> known.toString().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Failure.usage("There is no flag '" + word + "'. The flags are "
                                + Stream.of(MessageFlag.values())
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", "))));
                boolean set = name.equals(spelled);
                if (changes.computeIfAbsent(flag, first -> set) != set) {
                    throw Failure.usage("The flag " + flag + " cannot be both set and cleared");
                }
            }
        }

        @Override
        Report run(MessageStore store) {
            MessageStatus status = store.changeStatus(id(), this::changed);
            return new Report()
                    .put("id", id())
                    .put("direction", MmsReports.direction(status))
                    .put("flags", status.flags())
                    .row("Message " + id() + ": " + status);
        }

        private MessageStatus changed(MessageStatus old) {
            MessageStatus status = old;
            for (Map.Entry<MessageFlag, Boolean> change : changes.entrySet()) {
                status = change.getValue() ? status.with(change.getKey()) : status.without(change.getKey());
            }
            return status;
        }
    }

    @Command(
            name = "erase",
            description = "Erase a message.",
            footer = {"", "Example:", "  usim mms erase 1 --wipe"})
    static final class Erase extends MessageCommand {
        @Option(names = "--wipe", description = "Overwrite its bytes too, which otherwise stay until they are reused.")
        private boolean wipe;

        Erase() {
            super("Wiping");
        }

        @Override
        Report run(MessageStore store) {
            if (wipe) {
                store.wipe(id());
            } else {
                store.erase(id());
            }
            return new Report()
                    .put("id", id())
                    .put("wiped", wipe)
                    .row((wipe ? "Erased and wiped message " : "Erased message ") + id());
        }
    }

    @Command(
            name = "check",
            description = "Look for damage. The exit status is 1 if any is left.",
            footer = {"", "Example:", "  usim mms check --repair"})
    static final class Check extends MmsCommand {
        @Option(names = "--repair", description = "Mend what can be mended without losing a readable message.")
        private boolean repair;

        Check() {
            super("Repairing");
        }

        @Override
        Report run(MessageStore store) {
            Optional<RepairReport> repaired = repair ? Optional.of(store.repair()) : Optional.empty();
            List<Problem> mended = repaired.map(RepairReport::mended).orElse(List.of());
            List<Problem> left = repaired.map(RepairReport::remaining).orElseGet(store::check);
            Report report = new Report().put("problems", MmsReports.json(left)).put("mended", MmsReports.json(mended));
            mended.forEach(problem -> report.row("mended", problem.kind(), problem.description()));
            left.forEach(problem -> report.row(repair ? "left" : "found", problem.kind(), problem.description()));
            if (left.isEmpty()) {
                return report.row(mended.isEmpty() ? "No problems" : "No problems are left");
            }
            String count = left.size() + (left.size() == 1 ? " problem" : " problems");
            return report.fail(
                    Failure.FAILED,
                    repair
                            ? count + " could not be mended; 'usim mms erase' removes a damaged message"
                            : count + " found; 'usim mms check --repair' mends what it safely can");
        }
    }

    @Command(
            name = "compact",
            description = "Join the free space, so that a larger message fits. IDs stay as they are.",
            footer = {"", "Example:", "  usim mms compact"})
    static final class Compact extends MmsCommand {
        Compact() {
            super("Compacting");
        }

        @Override
        Report run(MessageStore store) {
            int before = store.capacity().largestMessage();
            return MmsReports.capacity(new Report(), store.compact())
                    .field("largestMessageBefore", "Largest before", before);
        }
    }
}
