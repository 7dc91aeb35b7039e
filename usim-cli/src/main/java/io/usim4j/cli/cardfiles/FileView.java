package io.usim4j.cli.cardfiles;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.shell.Failure;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.error.CardRefusedException;
import io.usim4j.error.MalformedDataException;
import io.usim4j.error.UsimException;
import io.usim4j.files.CardFiles;
import io.usim4j.files.DiallingNumbers;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import io.usim4j.files.RecordEf;
import io.usim4j.files.TransparentEf;
import io.usim4j.files.content.DiallingRecord;
import io.usim4j.uicc.Application;
import io.usim4j.uicc.Fcp;
import io.usim4j.uicc.FileStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one file into a report's text and into JSON. */
public final class FileView {
    private final Report report;
    private final Place place;
    private final @Nullable Integer onlyRecord;
    private final Map<String, @Nullable Object> json;
    private final List<UsimException> failures = new ArrayList<>();
    private final List<Integer> extended = new ArrayList<>();

    public FileView(Report report, Place place, @Nullable Integer onlyRecord) {
        this.report = report;
        this.place = place;
        this.onlyRecord = onlyRecord;
        json = Json.object(
                "name",
                place.name(),
                "path",
                place.path(),
                "structure",
                place.file().map(ElementaryFile::structure));
        // Every file has every key, whatever its structure.
        List.of("status", "bytes", "value", "error", "records", "objects", "extended", "fcp")
                .forEach(key -> json.put(key, null));
    }

    public Map<String, @Nullable Object> json() {
        return json;
    }

    public List<UsimException> failures() {
        return failures;
    }

    public void read(Application application, boolean byName) {
        if (byName && onlyRecord == null && place.file().orElseThrow() instanceof TransparentEf<?> file) {
            // This takes the fewest exchanges, and fails without bytes if the card's file has another structure.
            Reading<?> reading = CardFiles.of(application).tryRead(file);
            if (reading.status() != Reading.Status.MALFORMED || reading.bytes().isPresent()) {
                whole(Part.of(reading, file.hasCodec()));
                return;
            }
        }
        Reading<RawFile> raw = Reading.of(() -> {
            if (byName) {
                CardFiles.of(application).require(place.file().orElseThrow());
            }
            return readRaw(application);
        });
        if (raw.value().isEmpty()) {
            whole(Part.of(raw, false));
            return;
        }
        show(raw.value().get());
        if (!extended.isEmpty()) {
            place.file()
                    .flatMap(DiallingNumbers::asDiallingFile)
                    .filter(CardFiles.of(application)::isAvailable)
                    .ifPresent(file -> completeNumbers(application, file));
        }
    }

    private RawFile readRaw(Application application) {
        Fcp fcp = application.describe(place.path());
        json.put("structure", fcp.structure());
        if (onlyRecord == null) {
            return RawFile.read(application, place.path(), fcp);
        } else if (!RawFile.hasRecords(fcp.structure())) {
            throw Failure.usage(place.name() + " has no records; leave out --record");
        }
        Bytes bytes = application.recordFile(place.path()).read(onlyRecord);
        return new RawFile(fcp, Map.of(onlyRecord, Reading.of(() -> bytes)));
    }

    private void show(RawFile file) {
        FileStructure structure = file.fcp().structure();
        Optional<ElementaryFile<?>> coding = place.codedAs(structure);
        if (structure == FileStructure.TRANSPARENT) {
            file.parts().values().forEach(content -> whole(Part.of(content, coding)));
        } else if (RawFile.hasRecords(structure)) {
            parts(file, coding, "record", number -> number);
        } else if (structure == FileStructure.BER_TLV) {
            parts(file, coding, "tag", Values::tag);
        } else {
            json.put("status", Reading.Status.PRESENT);
            report.row("  " + structure).row("  FCP", file.fcp().bytes());
        }
        json.put("fcp", file.fcp().bytes());
        if (file.isCut()) {
            report.warn("No command reaches past the first " + RawFile.REACH + " bytes of " + place.name());
        }
    }

    private void whole(Part part) {
        json.putAll(part.json());
        part.print(report, "  ");
        part.failure().ifPresent(failure -> failures.add(named(failure, place.name())));
    }

    private void parts(RawFile file, Optional<ElementaryFile<?>> coding, String kind, Function<Integer, Object> label) {
        List<Object> parts = new ArrayList<>();
        int blank = 0;
        for (Map.Entry<Integer, Reading<Bytes>> entry : file.parts().entrySet()) {
            Part part = kind.equals("tag")
                    ? Part.ofObject(entry.getKey(), entry.getValue(), coding)
                    : Part.of(entry.getValue(), coding);
            Object id = label.apply(entry.getKey());
            Map<String, @Nullable Object> fields = Json.object(kind, id);
            fields.putAll(part.json());
            parts.add(fields);
            if (part.value().orElse(null) instanceof DiallingRecord number
                    && number.extensionRecord().isPresent()) {
                extended.add(entry.getKey());
            }
            part.failure().ifPresent(failure -> failures.add(named(failure, place.name() + " " + kind + " " + id)));
            if (part.status() == Reading.Status.BLANK && onlyRecord == null && kind.equals("record")) {
                blank++;
            } else if (part.isOneWord()) {
                report.row(
                        "  " + kind + " " + id,
                        part.line(),
                        "bytes " + part.bytes().orElseThrow());
            } else {
                part.print(report.row("  " + kind + " " + id), "    ");
            }
        }
        if (blank > 0 || parts.isEmpty()) {
            report.row(parts.isEmpty() ? "  (empty)" : "  (" + blank + " of " + parts.size() + " records are blank)");
        }
        json.put("status", blank == parts.size() ? Reading.Status.BLANK : Reading.Status.PRESENT);
        json.put(kind.equals("record") ? "records" : "objects", parts);
    }

    /** A record holds 20 digits, so showing it alone would show a wrong number. */
    private void completeNumbers(Application application, RecordEf<DiallingRecord> file) {
        List<Object> numbers = new ArrayList<>();
        for (int record : extended) {
            DiallingNumbers.of(application).read(file, record).ifPresent(entry -> {
                Optional<String> problem = entry.problem().map(Throwable::getMessage);
                numbers.add(Json.object(
                        "record",
                        record,
                        "number",
                        entry.number(),
                        "subaddress",
                        entry.subaddress(),
                        "error",
                        problem));
                report.row("  record " + record + " with its extension", entry.number());
                problem.ifPresent(report::warn);
            });
        }
        json.put("extended", numbers);
    }

    private static UsimException named(UsimException failure, String name) {
        if (failure instanceof CardRefusedException refusal) {
            return refusal.in(name);
        }
        return failure instanceof MalformedDataException malformed ? malformed.in(name) : failure;
    }
}
