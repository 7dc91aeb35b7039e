package io.usim4j.cli.command.mms;

import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.mms.MessageFlag;
import io.usim4j.mms.MessageStatus;
import io.usim4j.mms.MessageStore;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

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
final class MmsMarkCommand extends MessageCommand {
    private static final Pattern CLEARING = Pattern.compile("^(no-|not-|un-?)");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FLAG",
            description = "A flag to set, or no-FLAG to clear it. 'unread' is no-read.")
    private List<String> words = new ArrayList<>();

    private final Map<MessageFlag, Boolean> changes = new EnumMap<>(MessageFlag.class);

    MmsMarkCommand() {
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
