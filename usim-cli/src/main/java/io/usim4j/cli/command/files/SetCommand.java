package io.usim4j.cli.command.files;

import io.usim4j.cli.cardfiles.Edit;
import io.usim4j.cli.cardfiles.Part;
import io.usim4j.cli.cardfiles.Place;
import io.usim4j.cli.cardfiles.RawFile;
import io.usim4j.cli.cardfiles.Target;
import io.usim4j.cli.frame.CardCommand;
import io.usim4j.cli.frame.KeyOptions;
import io.usim4j.cli.frame.Session;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.error.PinException;
import io.usim4j.error.UsimException;
import io.usim4j.files.BerTlvEf;
import io.usim4j.files.CardFiles;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.coding.Codings;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FileStructure;
import io.usim4j.uicc.RecordFile;
import io.usim4j.uicc.TransparentFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Write a value to a file, or to one record, and show what it replaced. Keys that are left out keep"
                        + " what the card has, and a list is replaced whole. The value null erases.",
        footer = {
            "",
            "Examples:",
            "  usim set fplmn '[\"262-01\", \"262-02\"]'",
            "  usim set spn '{\"name\": \"Example\"}' --adm",
            "  usim set msisdn '{\"number\": \"+491701234567\"}' --record 1"
        })
final class SetCommand extends CardCommand {
    /** What a write replaced, and with what. */
    private record Change(Reading<Bytes> old, Bytes bytes) {}

    @Parameters(index = "0", paramLabel = "NAME|PATH", description = "Such as EF_LI, li, 6F05 or ADF/6F05.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "VALUE",
            description =
                    "JSON, as read --json gives under \"value\", or - to read it from standard input. A lone string needs no quotes.")
    private String value = "";

    @Option(names = "--record", paramLabel = "N", description = "The record of a linear fixed file, counted from 1.")
    private @Nullable Integer record;

    @Mixin
    private KeyOptions keys = new KeyOptions();

    private @Nullable Target target;

    @Override
    protected void prepare() throws IOException {
        target = Target.of(root(), List.of(name)).get(0);
        value = Edit.textOf(root(), value);
    }

    @Override
    protected Report run(Session session) {
        Application application = session.application();
        Report report = new Report();
        Place place = Objects.requireNonNull(target).on(session, report);
        ElementaryFile<?> file = place.file()
                .orElseThrow(() -> Failure.usage(
                        place.name() + " has no coding here, and so no value; 'usim update' writes its bytes"));
        Edit edit = new Edit(file, value);
        target.requireService(application, place);
        Fcp fcp = application.describe(place.path());
        if (!place.fits(fcp.structure())) {
            throw new Failure(
                    Failure.FAILED,
                    place.name() + " is " + fcp.structure() + " on this card, not " + file.structure()
                            + "; 'usim update' writes its bytes");
        }
        OptionalInt number = place.recordToWrite(fcp, record);
        return keys.changing(session, () -> {
            report.field("name", "File", place.name())
                    .field("path", "Path", place.path())
                    .field("record", "Record", number);
            Change change = number.isPresent()
                    ? record(edit, file, application.recordFile(place.path()), fcp, number.getAsInt())
                    : fcp.structure() == FileStructure.BER_TLV
                            ? objects(edit, file, application, fcp)
                            : transparent(edit, file, application.transparentFile(place.path()));
            return show(report, Part.of(change.old, Optional.of(file)), Part.of(file.tryDecode(change.bytes), true));
        });
    }

    private static Change transparent(Edit edit, ElementaryFile<?> file, TransparentFile handle) {
        int size = handle.size();
        Change change = change(edit, file, Reading.of(handle::read), OptionalInt.of(size));
        // Only what differs is sent, so that most changes are one command, which a power cut cannot split.
        Bytes old = change.old.value().filter(bytes -> bytes.length() == size).orElse(null);
        int from = old == null ? 0 : Arrays.mismatch(old.toArray(), change.bytes.toArray());
        int to = size;
        while (old != null && to > Math.max(from, 0) && old.get(to - 1) == change.bytes.get(to - 1)) {
            to--;
        }
        if (from >= 0) {
            handle.update(from, change.bytes.slice(from, to));
        }
        return change;
    }

    private static Change record(Edit edit, ElementaryFile<?> file, RecordFile handle, Fcp fcp, int number) {
        Change change = change(edit, file, Reading.of(() -> handle.read(number)), OptionalInt.of(fcp.recordLength()));
        if (fcp.structure() == FileStructure.CYCLIC) {
            handle.updateOldest(change.bytes);
        } else if (!change.old.value().equals(Optional.of(change.bytes))) {
            handle.update(number, change.bytes);
        }
        return change;
    }

    private static Change objects(Edit edit, ElementaryFile<?> file, Application application, Fcp fcp) {
        Reading<Bytes> old =
                Reading.of(() -> RawFile.read(application, file.path(), fcp).allObjects());
        Change change = change(edit, file, old, OptionalInt.empty());
        if (!old.value().equals(Optional.of(change.bytes))) {
            CardFiles.of(application).update(BerTlvEf.of(file.name(), file.path(), Codings.bytes()), change.bytes);
        }
        return change;
    }

    private static Change change(Edit edit, ElementaryFile<?> file, Reading<Bytes> old, OptionalInt size) {
        if (old.failure().orElse(null) instanceof PinException demand) {
            throw demand;
        }
        Optional<UsimException> lost = old.failure()
                .or(() -> old.value().flatMap(bytes -> file.tryDecode(bytes).failure()));
        return new Change(
                old,
                lost.isPresent()
                        ? edit.encodeWhole(size, String.valueOf(lost.get().getMessage()))
                        : edit.encode(old.value(), size));
    }

    private static Report show(Report report, Part before, Part after) {
        Object was = Values.json(before.value());
        Object now = Values.json(after.value());
        report.put("previous", was)
                .put("value", now)
                .put("previousBytes", before.bytes())
                .put("bytes", after.bytes());
        report.row("Was", before.line()).row("Is now", after.line());
        if (was instanceof Map<?, ?> old
                && now instanceof Map<?, ?> fields
                && fields.get("extensionRecord") != null
                && fields.get("extensionRecord").equals(old.get("extensionRecord"))
                && !Objects.equals(fields.get("number"), old.get("number"))) {
            report.warn("The number still goes on in its extension record; \"extensionRecord\": null ends it here");
        }
        return report;
    }
}
