package io.usim4j.cli.command.sms;

import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.codec.Bytes;
import io.usim4j.error.MalformedDataException;
import io.usim4j.files.messaging.SmsRecord;
import io.usim4j.files.messaging.Tpdu;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "store",
        description = "Store one PDU, and print its record. A received one is unread, and an SMS-SUBMIT is to be sent.",
        footer = {"", "Example:", "  usim sms store --pdu 0791447700090000040C9144770009103200004230519014700002C834"})
final class SmsStoreCommand extends CardCommand {
    /** What a modem prints around a PDU. */
    private static final Pattern MODEM_LINE = Pattern.compile("(?im)^[\\h\\uFEFF]*(AT\\+.*|\\+C[A-Z]+:.*|OK)\\h*$");

    @Option(
            names = "--pdu",
            required = true,
            paramLabel = "HEX",
            description = "As a modem gives it: the service centre's address or 00, then the TPDU. A bare TPDU is"
                    + " stored with no service centre.")
    private String hex = "";

    private Optional<String> note = Optional.empty();
    private @Nullable SmsRecord message;

    @Override
    protected void prepare() {
        Bytes pdu = Bytes.fromHex(MODEM_LINE.matcher(hex).replaceAll("").replace('"', ' '));
        if (pdu.isEmpty()) {
            throw Failure.usage("--pdu is empty");
        }
        try {
            message = SmsRecord.ofPdu(pdu);
        } catch (MalformedDataException asPdu) {
            try {
                message = SmsRecord.of(Optional.empty(), Tpdu.decode(pdu));
                note = Optional.of("The bytes are a bare TPDU, so the message has no service centre");
            } catch (MalformedDataException asTpdu) {
                throw Failure.usage("--pdu is no SMS-DELIVER, SMS-SUBMIT or SMS-STATUS-REPORT. With a service centre in"
                        + " front, " + asPdu.problem() + "; without one, " + asTpdu.problem());
            }
        }
    }

    @Override
    protected Report run(Session session) {
        SmsRecord record = Objects.requireNonNull(message);
        int id = session.module().sms().store(record);
        Report report = new Report().put("id", id).put("status", record.status());
        note.ifPresent(report::warn);
        return report.row(record.decode()
                .part()
                .map(part -> "Stored part " + part.number() + " of " + part.total() + " in record " + id)
                .orElse("Stored as message " + id));
    }
}
