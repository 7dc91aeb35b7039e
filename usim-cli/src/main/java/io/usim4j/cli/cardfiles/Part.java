package io.usim4j.cli.cardfiles;

import io.usim4j.cli.output.Json;
import io.usim4j.cli.output.Report;
import io.usim4j.cli.values.Values;
import io.usim4j.codec.Bytes;
import io.usim4j.codec.Tlv;
import io.usim4j.error.UsimException;
import io.usim4j.files.ElementaryFile;
import io.usim4j.files.Reading;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A transparent file's content, a record or an object: its bytes, and what they decode to. */
public record Part(Reading.Status status, Optional<Bytes> bytes, Optional<?> value, Optional<UsimException> failure) {
    public static Part of(Reading<?> decoded, boolean typed) {
        return new Part(
                decoded.status(),
                decoded.bytes(),
                typed ? decoded.value().map(Values::ofFile) : Optional.empty(),
                decoded.failure());
    }

    public static Part of(Reading<Bytes> raw, Optional<ElementaryFile<?>> coding) {
        if (raw.value().isEmpty()) {
            return of(raw, false);
        }
        Bytes bytes = raw.value().get();
        Reading.Status status = bytes.isBlank() ? Reading.Status.BLANK : Reading.Status.PRESENT;
        return coding.map(file -> of(file.tryDecode(bytes), true))
                .orElse(new Part(status, raw.value(), Optional.empty(), Optional.empty()));
    }

    /** An object of a BER-TLV file, whose coding takes its tag and length too. Its bytes are only its value. */
    static Part ofObject(int tag, Reading<Bytes> raw, Optional<ElementaryFile<?>> coding) {
        if (coding.isEmpty() || raw.value().isEmpty()) {
            return of(raw, Optional.empty());
        }
        Reading<?> decoded =
                coding.get().tryDecode(Tlv.of(tag, raw.value().get()).encode());
        return new Part(decoded.status(), raw.value(), decoded.value(), decoded.failure());
    }

    static Part withoutContent(Reading.Status status) {
        return new Part(status, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The JSON form of the value, or else the bytes; null if they are blank or were not given. */
    public @Nullable Object content() {
        return value.isPresent() ? Values.json(value) : status == Reading.Status.BLANK ? null : bytes.orElse(null);
    }

    /** Whether the value is a bare number or duration, which needs no lines of its own. */
    boolean isOneWord() {
        return value.filter(found -> found instanceof Number || found instanceof Duration)
                .isPresent();
    }

    /** The content for people, on one line. */
    public String line() {
        return value.isPresent() ? Values.line(value) : "(" + status + ")" + (content() == null ? "" : " " + content());
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "status",
                status,
                "bytes",
                bytes,
                "value",
                Values.json(value),
                "error",
                failure.map(Throwable::getMessage));
    }

    public void print(Report report, String indent) {
        if (value.isPresent()) {
            Values.print(report, indent, value);
        } else if (status != Reading.Status.PRESENT) {
            report.row(indent + "(" + status + ")");
        }
        bytes.filter(all -> !all.isEmpty()).ifPresent(all -> report.row(indent + "bytes", all));
    }
}
