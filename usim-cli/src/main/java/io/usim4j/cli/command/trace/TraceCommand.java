package io.usim4j.cli.command.trace;

import io.usim4j.apdu.StatusWord;
import io.usim4j.cli.cardfiles.Part;
import io.usim4j.cli.frame.Subcommand;
import io.usim4j.cli.output.ItemStream;
import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.userfiles.InputFile;
import io.usim4j.error.MalformedDataException;
import io.usim4j.testkit.internal.image.FileKind;
import io.usim4j.trace.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Explain a text trace or a GSMTAP capture.",
            "Each command is shown with its line or packet, its channel, its file and the values that were read or"
                    + " written. PINs and keys are masked."
        },
        footer = {"", "Examples:", "  usim trace phone.pcapng", "  usim trace info.trace --json"})
final class TraceCommand extends Subcommand {
    private static final long MAX_BYTES = 1L << 30;

    @Parameters(paramLabel = "FILE", description = "A text trace, or a pcap or pcapng file; - for standard input.")
    private InputFile file;

    @Override
    protected Report run() throws IOException {
        if (!file.isStandard() && file.path().toFile().length() > MAX_BYTES) {
            throw new Failure(Failure.FAILED, file + " is larger than the limit of 1 GiB; editcap -c splits a capture");
        }
        try (InputStream in = file.open();
                Transcript transcript = Transcript.open(in, file.toString());
                ItemStream items = new ItemStream(root())) {
            for (Optional<Transcript.Entry> next = transcript.next();
                    next.isPresent() && items.isOpen();
                    next = transcript.next()) {
                Transcript.Entry entry = next.get();
                Optional<Part> part = entry.target().flatMap(TraceCommand::decoded);
                items.add(() -> json(entry, part), () -> text(entry, part));
            }
            Report report = items.report();
            transcript.damage().ifPresent(damage -> report.fail(Failure.FAILED, damage));
            return report;
        } catch (MalformedDataException e) {
            throw file.misread(e, FileKind.TRACE, FileKind.CAPTURE);
        }
    }

    private static Optional<Part> decoded(Transcript.Target target) {
        return target.content()
                .flatMap(content -> target.file()
                        .filter(file -> file.hasCodec())
                        .map(file -> Part.of(file.tryDecode(content), true)));
    }

    private static Map<String, @Nullable Object> json(Transcript.Entry entry, Optional<Part> part) {
        Optional<Map<String, @Nullable Object>> content = part.map(Part::json);
        return Json.object(
                "number", entry.number(),
                "atr", entry.atr(),
                "channel", entry.channel(),
                "command", entry.command(),
                "header", entry.header(),
                "file", entry.target().map(Transcript.Target::name),
                "path", entry.target().map(Transcript.Target::path),
                "record", record(entry),
                "sent", entry.sent(),
                "received", entry.received(),
                "statusWord", entry.status(),
                "meaning", entry.status().map(StatusWord::meaning),
                "status", content.map(keys -> keys.get("status")),
                "value", content.map(keys -> keys.get("value")),
                "error", content.map(keys -> keys.get("error")));
    }

    private static OptionalInt record(Transcript.Entry entry) {
        return entry.target().map(Transcript.Target::record).orElse(OptionalInt.empty());
    }

    /** The record or the offset in a file. Without a file, P1 and P2 say which PIN, context or channel is meant. */
    private static String detail(Transcript.Entry entry) {
        int p1 = entry.header().get(2);
        int p2 = entry.header().get(3);
        if (entry.target().isEmpty()) {
            return p1 == 0 && p2 == 0 ? "" : String.format(" (P1 %02X, P2 %02X)", p1, p2);
        }
        if (record(entry).isPresent()) {
            return " #" + record(entry).getAsInt();
        }
        int offset = p1 < 0x80 ? p1 << 8 | p2 : p2;
        return entry.command().endsWith(" BINARY") && offset > 0 ? " at " + offset : "";
    }

    private static Report text(Transcript.Entry entry, Optional<Part> part) {
        Report lines = new Report();
        entry.atr().ifPresent(atr -> lines.row("Reset, ATR " + atr));
        String subject = entry.command()
                + entry.target().map(target -> " " + target.name()).orElse("")
                + detail(entry);
        String outcome = entry.status()
                .map(status -> status.equals(StatusWord.OK) ? status.toString() : status + " " + status.meaning())
                .orElse("no answer");
        lines.row(String.format("%5d  ch%-2d %-36s %s", entry.number(), entry.channel(), subject, outcome));
        String indent = " ".repeat(14);
        if (part.isPresent()) {
            lines.row(indent + part.get().line());
            return lines;
        }
        // What SELECT sends is its file, and an FCP is of use only in --json.
        boolean named = entry.command().equals("SELECT")
                && entry.target().filter(target -> !target.name().equals("ADF")).isPresent();
        if (!entry.sent().isEmpty() && !named) {
            lines.row(indent + "> " + entry.sent());
        }
        if (!entry.received().isEmpty() && !entry.command().equals("SELECT")) {
            lines.row(indent + "< " + entry.received());
        }
        return lines;
    }
}
